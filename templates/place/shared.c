/*
 * A two-level FKS table, of $family functions: h(x) = $formula.
 * Level one is drawn at random, and sends x to one of m = $bucket_count buckets. The buckets share
 * their m = $slot_count slots: each names a function that sends $y, for its keys, to free ones.
 */
static const $function_type kw_fks_level1 = $level1;

//@use pool
/* In hex, a slot is a keyword's offset in the text, then 6 digits of its row and 2 of its length. */
static const uint64_t kw_fks_slots[$slot_count] = {
    //@put wide_slots
};
//@part lookup
const uint64_t bucket = $hash(kw_fks_level1, x) >> $bucket_shift;
const uint64_t fraction = $hash(kw_fks_level2[kw_fks_choices[bucket]], $y);
const uint64_t slot = kw_fks_slots[fks_scale(fraction, $slot_count)];
const int i = FKS_CAST(int, slot >> 8 & 0xffffff);
const size_t length = slot & 0xff;
/* A key of another length is compared with text that is in the cache already. */
const char *const text = fks_pick(len ^ length, 1, $text + (slot >> 32), $text);
