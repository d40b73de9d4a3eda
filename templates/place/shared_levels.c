/*
 * A two-level FKS table, of $family functions: h(x) = $formula.
 * Level one is drawn at random, and sends x to one of m = $bucket_count buckets. The buckets share
 * their m = $slot_count slots: each names a function that sends $y, for its keys, to free ones.
 */
static const $function_type kw_fks_level1 = $level1;

//@use pool
//@part lookup
const uint64_t bucket = $hash(kw_fks_level1, x) >> $bucket_shift;
const uint64_t fraction = $hash(kw_fks_level2[kw_fks_choices[bucket]], $y);
