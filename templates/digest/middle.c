/* The part of the sum that comes from the bytes between a long key's ends. */
FKS_OUT_OF_LINE uint64_t kw_fks_middle(const char *s, size_t len)
{
    const uint64_t *c = kw_fks_c + $later;
    uint64_t sum = 0;
    size_t i;
    for (i = 8; i + 8 < len; i += $n)
        sum += *c++ * $middle_digit;
    return sum;
}
//@part lookup
const uint64_t middle =
    FKS_RARELY(len > $middle_after && len <= $longest) ? kw_fks_middle(s, len) : 0;
