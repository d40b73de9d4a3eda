/* Lowers A to Z, and nothing else, in each byte of a word. */
FKS_INLINE uint64_t fks_fold_word(uint64_t word)
{
    const uint64_t low = word & 0x7f7f7f7f7f7f7f7f;
    const uint64_t from_a = low + 0x3f3f3f3f3f3f3f3f, past_z = low + 0x2525252525252525;
    return word | (from_a & ~past_z & ~word & 0x8080808080808080) >> 2;
}
