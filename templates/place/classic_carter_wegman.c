struct kw_fks_level {
    uint32_t a, b;
    $start_type m, start;
};

/* Carter-Wegman. For a bucket of k keys, m is k^2. */
FKS_INLINE uint64_t kw_fks_hash(const struct kw_fks_level *level, uint64_t x)
{
    const uint64_t a = level->a, b = level->b, p = kw_fks_p, m = level->m;
    return ((a * x + b) % p) % m;
}
