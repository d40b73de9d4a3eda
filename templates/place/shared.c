/*
 * A two-level FKS table, of $family functions: h(x) = $formula.
 * Level one is drawn at random, and sends x to one of m = $bucket_count buckets. The buckets share
 * their m = $slot_count slots: each names a function that sends $y, for its keys, to free ones.
 */
static const $function_type kw_fks_level1 = $level1;

//@use pool
/* A slot holds a keyword's $row_contents, and its row. Words in halves need no padding. */
static const struct kw_fks_slot {
    uint32_t $slot_words;
    unsigned length : 14, row : 18;
} kw_fks_slots[$slot_count] = {
    $word_slots
};
//@part lookup
const uint64_t bucket = $hash(kw_fks_level1, x) >> $bucket_shift;
const uint64_t fraction = $hash(kw_fks_level2[kw_fks_choices[bucket]], $y);
const struct kw_fks_slot *const slot = &kw_fks_slots[fks_scale(fraction, $slot_count)];
const int i = slot->row;
