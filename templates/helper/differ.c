/* The bits in which two words differ, but for the case of the letters A to Z. */
FKS_INLINE uint64_t kw_fks_differ(uint64_t word, uint64_t keyword)
{
    const uint64_t low = (keyword & 0x7f7f7f7f7f7f7f7f) | 0x2020202020202020;
    const uint64_t from_a = low + 0x1f1f1f1f1f1f1f1f, past_z = low + 0x0505050505050505;
    return (word ^ keyword) & ~((from_a & ~past_z & ~keyword & 0x8080808080808080) >> 2);
}
