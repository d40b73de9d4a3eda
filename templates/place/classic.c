/*
//@if is_flat
 * A flat table. One function was drawn until it sent each key to a different one of its m slots.
//@else
 * The table of Fredman, Komlos and Szemeredi. Level one is drawn at random, and sends x to one of
 * $bucket_count buckets. It was drawn until the squares of their sizes added up to under 4n.
 * A bucket's own function was drawn until it sent each of its keys to a different one of its m slots.
//@end
 */
struct kw_fks_bucket {
    uint32_t a, b; //@if is_carter_wegman
    uint64_t a; //@if !is_carter_wegman
    $start_type m, start;
};
static $const struct kw_fks_bucket kw_fks_level1 = {$level1, $level1_width, 0};
//@if !is_flat
static $const struct kw_fks_bucket kw_fks_level2[$bucket_count] = {
    $buckets
};
//@end

/* By slot: its key's row, which counts from 1, or 0. */
static $const $row_type kw_fks_rows[$slot_count] = {
    $slot_rows
};

//@if is_carter_wegman
/* Carter-Wegman. For a bucket of k keys, m is k^2. */ //@if !is_flat
/* Carter-Wegman. */ //@if is_flat
FKS_INLINE uint64_t kw_fks_hash(const struct kw_fks_bucket *level, uint64_t x)
{
    const uint64_t a = level->a, b = level->b, p = $prime, m = level->m;
    return (a * x + b) % p % m;
}
//@else
/*
 * Multiply-shift: floor((a*x mod 2^64) * m / 2^64). For a bucket of k keys, m is the power of two
 * from 2k^2 up, or k if that is 0 or 1.
 */
FKS_INLINE uint64_t kw_fks_hash(const struct kw_fks_bucket *level, uint64_t x)
{
    return fks_scale(level->a * x, level->m);
}
//@end

/* The row of the only key that can match. */
FKS_INLINE int kw_fks_place(uint64_t x) //@if !splits
FKS_INLINE int kw_fks_place(uint64_t x, uint64_t y) //@if splits
{
//@if is_flat
    return kw_fks_rows[kw_fks_hash(&kw_fks_level1, x)];
//@else
    const uint64_t level1 = kw_fks_hash(&kw_fks_level1, x);
    const struct kw_fks_bucket *const bucket = &kw_fks_level2[level1];
    return bucket->m == 0 ? 0 : kw_fks_rows[bucket->start + kw_fks_hash(bucket, $y)];
//@end
}
