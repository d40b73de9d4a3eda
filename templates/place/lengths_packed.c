/*
 * A packed two-level FKS table. Level one is the key's length. That length's own $family
 * function, h(x) = $formula, was drawn until it kept its keywords
 * apart in its m slots, which end where the next length's start. A slot holds a keyword's rank
 * among those of its length. `text` and `first` say where that length begins in the keywords' text
 * and in the list of their rows.
 */
struct kw_fks_bucket {
    $function_members;
    $offset_type text;
    $start_type start;
    $slot_type first;
};
static const struct {
    struct kw_fks_bucket buckets[$bucket_count + 1];
    $rank_type ranks[$slot_count + 1];
    $slot_type rows[$rows];
} kw_fks_table = {{
    $packed_length_buckets
}, {
    $ranks
}, {
    $ranked_rows
}};
//@part lookup
const struct kw_fks_bucket *const bucket = &kw_fks_table.buckets[$level_one < $last_bucket ? $level_one : $last_bucket];
const uint64_t start = bucket->start, m = bucket[1].start - start;
const size_t rank = kw_fks_table.ranks[start + (($narrow_fraction) * m >> 32)];
const $row = kw_fks_table.rows[bucket->first + rank];
const char *const text = $text + bucket->text + rank * $stride;
const size_t length = len + (m == 0); /* with no slots, no keyword has this length */
