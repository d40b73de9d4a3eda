FKS_INLINE uint64_t kw_fks_join(const uint32_t *halves)
{
    const uint64_t high = halves[1];
    return halves[0] | high << 32;
}
