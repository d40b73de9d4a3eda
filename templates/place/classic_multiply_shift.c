struct kw_fks_level {
    uint64_t a;
    $start_type m, start;
};

/*
 * Multiply-shift: h(x) = $formula. For a bucket of k keys, m is the power
 * of two from 2k^2 up, or k if that is 0 or 1.
 */
FKS_INLINE uint64_t kw_fks_hash(const struct kw_fks_level *level, uint64_t x)
{
    return fks_scale(level->a * x, level->m);
}
