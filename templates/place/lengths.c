/* A two-level FKS table. Level one is the key's length, which picks a bucket. The bucket's own h
   was drawn until it kept that length's keywords apart, in m = 2^(64 - shift) slots from `start`.
   A slot holds a row: 1 for the first keyword, and 0 for none. Other lengths lead to slot 0. */
#define kw_fks_ONES(n) (0xffffffffffffffff >> (64 - 8 * (n))) /* in the low n bytes */ //@if is_padded has_lengths
//@if is_padded
struct kw_fks_bucket {
    $function_type h;
    uint64_t mask;         /* for the key's first 8 bytes, or as many as it has */
    uint16_t start;
    uint8_t shift;
    uint8_t first, second; /* where to read the 4 + 4 bytes that tell these keywords apart */ //@if !digest_front
    uint8_t spare;         /* how many of the first 16 bytes lie past the key's end */ //@if has_word1
    uint8_t rest;          /* where the key's last 16 bytes start, or 0 */ //@if has_word2
    uint8_t is_short;      /* 0 if the keywords have over $covered_bytes bytes */ //@if has_long_keys
};
//@elif !has_window !has_long_keys
struct kw_fks_bucket { $function_type h; uint32_t start; uint8_t shift; };
//@else
struct kw_fks_bucket {
    $function_type h;
    uint32_t start;
    uint8_t shift;
    uint8_t window;   /* where to read 4 more bytes, since the ends are not enough */ //@if has_window
    uint8_t is_short; /* 0 if the keywords have over $covered_bytes bytes */ //@if has_long_keys
};
//@end
static $const struct {
    struct kw_fks_bucket buckets[$bucket_count];
    $row_type rows[$slot_count]; /* by slot */
    $offset_type offsets[$slot_count]; /* by slot: where its keyword starts in the text */ //@if is_padded
    uint64_t words[$word_count][$rows + 1]; //@if !is_padded
} kw_fks_table = {{
    $buckets
}, {
    $slot_rows
}, {
    $slot_offsets //@if is_padded
    $word_columns, //@if !is_padded
}};
