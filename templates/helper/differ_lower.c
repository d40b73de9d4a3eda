/*
 * The bits in which a word differs from a stored one, but for case. The stored words are in lower
 * case, and this set's bytes are such that a few operations find the letters among them.
 */
FKS_INLINE uint64_t kw_fks_differ_lower(uint64_t word, uint64_t keyword)
{
    return (word | $letter_bits) ^ keyword;
}
