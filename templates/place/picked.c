/* The index is a two-level FKS table. The length, which labels each line, picks a bucket. That has
   a random function which sends x, a sum of characters, to a different slot for each keyword. */
static $const struct kw_fks_bucket {
    uint16_t a, b, m, start; //@if is_carter_wegman
    uint32_t a; uint16_t start; uint8_t shift; //@if !is_carter_wegman
    $length_type at[$place_count]; /* the places that x reads, besides the first and the last */ //@if has_places
} kw_fks_buckets[] = {
    $buckets
};
static $const $x_type kw_fks_xs[] = { /* by slot: its keyword's x */
    $slot_xs
};
static $const $row_type kw_fks_rows[] = { /* by slot: its keyword's row, from 1, or 0 */
    $slot_rows_by_length
};
