/* (c[0]*len + c[1]*s[0] + ... + c[len]*s[len - 1]) mod p. The sum stays under 2^57. */
FKS_INLINE uint64_t kw_fks_dot(const char *s, size_t len, const uint64_t *c)
{
    uint64_t sum = c[0] * len;
    size_t i;
    for (i = 0; i < len; i++)
        sum += c[i + 1] * $byte_digit;
    return sum % kw_fks_p;
}
//@part lookup
const uint64_t x = len <= $longest ? kw_fks_dot(s, len, kw_fks_c) : 0;
