/* The dot product, mod 2^64, of a word's four 16-bit digits with c[0] to c[3]. */
FKS_INLINE uint64_t fks_dot_word(uint64_t word, const uint64_t *c)
{
    return c[0] * (word & 0xffff) + c[1] * (word >> 16 & 0xffff) + c[2] * (word >> 32 & 0xffff) +
           c[3] * (word >> 48);
}
