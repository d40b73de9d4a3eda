/*
 * A packed two-level FKS table, of $family functions:
 * h(x) = $formula.
 * Level one is drawn at random, and sends x to one of m = $bucket_count buckets. Each bucket has a
 * run of m slots, and names a function that keeps its keys apart when it sends $y to one of them.
 */
static const $function_type kw_fks_level1 = $level1;

//@use pool
/* Where each bucket's slots start, and where one more bucket's would. */
static const $start_type kw_fks_starts[$bucket_count + 1] = {
    $starts
};

//@use slot_table
//@part lookup
const uint64_t bucket = $hash(kw_fks_level1, x) >> $bucket_shift;
const uint64_t start = kw_fks_starts[bucket], m = kw_fks_starts[bucket + 1] - start;
const uint64_t fraction = $hash(kw_fks_level2[kw_fks_choices[bucket]], $y);
const $row = kw_fks_slots[start + fks_scale(fraction, m)];
