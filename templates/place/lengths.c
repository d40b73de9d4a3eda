/*
 * A two-level FKS table. Level one is the key's length. That length's own $family function,
 * h(x) = $formula, was drawn until it kept its keywords apart in
 * m = 2^(64 - shift) slots, which all name keywords of that length. So lengths need no comparing.
 * Other lengths go to slots 0 and 1, where the words of either keyword lead to the other one.
 */
#define kw_fks_CROSSED {$crossed, 0, 63}
struct kw_fks_bucket { $function_type h; uint32_t start; uint8_t shift; };
static const struct {
    struct kw_fks_bucket buckets[$bucket_count];
    $slot_type slots[$slot_count];
} kw_fks_table = {{
    $length_buckets
}, {
    $slots
}};
//@part lookup
const struct kw_fks_bucket *const bucket = &kw_fks_table.buckets[$level_one < $last_bucket ? $level_one : $last_bucket];
const uint64_t slot = (bucket->start + ($hash(bucket->h, x) >> bucket->shift)) & 0xffffffff;
const $row = kw_fks_table.slots[slot];
