/*
 * The bits in which a word differs from a stored one, but for case. The stored words are in lower
 * case, and in this set only their letters have both of the bits 0x40 and 0x20.
 */
FKS_INLINE uint64_t kw_fks_differ_lower(uint64_t word, uint64_t keyword)
{
    return (word | (keyword & keyword >> 1 & 0x2020202020202020)) ^ keyword;
}
