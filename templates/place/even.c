/*
 * A two-level FKS table, of $family functions: h(x) = $formula.
 * Level one is drawn at random, and sends x to one of m = $bucket_count buckets. The bucket's own
 * function, drawn until it kept the bucket's keys apart, sends x to one of its m = $width slots.
 * Every slot names a key, even if it is unused: the comparison turns a stranger away.
 */
static const $function_type kw_fks_level1 = $level1;
static const struct kw_fks_bucket {
    $function_type level2;
    $slot_type slots[$width];
} kw_fks_buckets[$bucket_count] = {
    $even_buckets
};
//@part lookup
const struct kw_fks_bucket *const bucket = &kw_fks_buckets[$hash(kw_fks_level1, x) >> $bucket_shift];
const $row = bucket->slots[$hash(bucket->level2, x) >> $width_shift];
