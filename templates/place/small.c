//@if is_carter_wegman
/*
 * Carter-Wegman: floor(((a*x + b) mod p) * m / p), with p = 65537. Since 2^16 is p - 1, a sum's
 * low half less its high half is the remainder, or 1 short. No key's slot here depends on that 1.
 */
FKS_INLINE uint16_t kw_fks_hash(uint16_t a, uint16_t b, uint16_t x, uint16_t m)
{
    const uint32_t sum = kw_fks_multiply(a, x) + b;
    const uint16_t low = sum & 0xffff, high = FKS_CAST(uint16_t, sum >> 16);
    return FKS_CAST(uint16_t, kw_fks_multiply((low - high) & 0xffff, m) >> 16);
}
//@else
/* Multiply-shift: floor((a*x mod 2^16) * m / 2^16). */
FKS_INLINE uint16_t kw_fks_hash(unsigned a, uint16_t x, uint16_t m)
{
    return FKS_CAST(uint16_t, kw_fks_multiply(a * x & 0xffff, m) >> 16);
}
//@end

/*
//@if is_flat
 * A flat table. One function was drawn until it kept all keys apart.
//@elif by_length
 * A two-level FKS table. Level one is the key's length, which picks a bucket. The bucket's own
 * function was drawn until it kept its keys apart in the slots up to the next bucket's start.
//@else
 * A two-level FKS table. Level one is drawn at random, and sends x to a bucket. The bucket's own
 * function was drawn until it kept its keys apart in the slots up to the next bucket's start.
//@end
 * A slot holds a row: 1 for the first key, and 0 for none.
 */
//@if is_flat
static $const $row_type kw_fks_rows[$slot_count] $flash = {
    $slot_rows
};

/* The row of the only key that x can come from. */
FKS_INLINE size_t kw_fks_place(uint16_t x)
{
    const size_t slot = kw_fks_hash($level1, x, $slot_count);
    return $read(kw_fks_rows, kw_fks_rows[slot]);
}
//@else
struct kw_fks_bucket {
    uint16_t a, b; //@if is_carter_wegman
    uint16_t a; //@if !is_carter_wegman
    $start_type start;
    $length_type at[$place_count]; /* the places that x reads, besides the first and the last */ //@if has_places
};
static $const struct {
    struct kw_fks_bucket buckets[$bucket_count + 1];
    $row_type rows[$slot_count]; /* by slot */
} kw_fks_table $flash = {{
    $buckets
}, {
    $slot_rows
}};

/* The row of the only key that can match. */
FKS_INLINE size_t kw_fks_place(const $unit *s, size_t len) //@if by_length
FKS_INLINE size_t kw_fks_place(uint16_t x) //@if !by_length !splits
FKS_INLINE size_t kw_fks_place(uint16_t x, uint16_t y) //@if splits
{
    const size_t level1 = len - $least_length; //@if by_length
    const size_t level1 = kw_fks_hash($level1, x, $bucket_count); //@if !by_length
    const struct kw_fks_bucket *const bucket = &kw_fks_table.buckets[level1];
    const unsigned first_char = $lower_x($unit_at(s))$blur_x; //@if by_length
    const unsigned last_char = $lower_x($unit_at(s + len - 1))$blur_x; //@if by_length
    $places
    const uint16_t x = $picked_sum; //@if by_length
    const size_t start = $read(kw_fks_table, bucket->start);
    const uint16_t m = ($read(kw_fks_table, bucket[1].start) - start) & 0xffff;
    const uint16_t a = $read(kw_fks_table, bucket->a);
    const uint16_t b = $read(kw_fks_table, bucket->b); //@if is_carter_wegman
    const size_t slot = start + kw_fks_hash(a, b, $y, m); //@if is_carter_wegman
    const size_t slot = start + kw_fks_hash(a, $y, m); //@if !is_carter_wegman
    return m > 0 ? $read(kw_fks_table, kw_fks_table.rows[slot]) : 0; //@if by_length
    return $read(kw_fks_table, kw_fks_table.rows[slot]); //@if !by_length
}
//@end
//@part place
    const unsigned $picked = $lower_x($unit_at(s + $read(kw_fks_table, bucket->at[$place])))$blur_x;
