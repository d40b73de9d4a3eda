/*
 * A two-level FKS table. Level one is the key's length, which picks a bucket. Level two hashes x,
 * which is made of the characters at the places `at`. The bucket's a and b were drawn until they
 * sent each of its keywords to a different one of its m slots, which begin at `start`.
 */
static $const struct kw_fks_bucket {
    uint16_t a, b, m, start;
    $length_type at[$pick_count];
} kw_fks_buckets[$bucket_count] = {
    $buckets
};

/* By slot: its keyword's row, or 0. */
static $const $row_type kw_fks_rows[$slot_count] = {
    $slot_rows
};

/* The row of the only keyword that can match. p is 65537, and the mask takes it modulo m. */
$generic FKS_INLINE int kw_fks_place(const $any_unit *s, size_t len)
{
    const struct kw_fks_bucket *const bucket = &kw_fks_buckets[len - $min_length];
    uint32_t x = 0;
    for (size_t i = 0; i < $pick_count; i++)
        x = (x * 31 + $lower($unit_at(s + bucket->at[i]))) & 0xffff;
    x = (bucket->a * x + bucket->b) % 65537 & (bucket->m - 1U);
    return kw_fks_rows[bucket->start + x];
}
