/*
 * The bits in which a word differs from a stored one, but for case. Setting the bit 0x20 lowers a
 * letter. $letter_reason
 */
FKS_INLINE uint64_t kw_fks_differ_lower(uint64_t word, uint64_t keyword)
{
    return (word | $letter_bits) ^ keyword;
}
