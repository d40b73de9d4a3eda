/*
 * A two-level FKS table. Level one is the key's length, which picks a bucket. The bucket's own h
 * was drawn until it kept that length's keywords apart, in m = 2^(64 - shift) slots from `start`.
 * A slot holds a row: 1 for the first keyword, and 0 for none. Other lengths all lead to slot 0.
 */
//@if is_padded
#define kw_fks_ONES(n) (0xffffffffffffffff >> (64 - 8 * (n))) /* in the low n bytes */
struct $bucket {
    $function_type h;
    uint64_t mask;         /* for the key's first 8 bytes, or as many as it has */
    uint16_t start;
    uint8_t shift;
    uint8_t first, second; /* where to read the 4 + 4 bytes that tell these keywords apart */ //@if !digest_front
    uint8_t spare;         /* how many of the first 16 bytes lie past the key's end */ //@if has_word1
    uint8_t rest;          /* where the key's last 16 bytes start, or 0 */ //@if has_word2
    uint8_t is_short;      /* 0 if the keywords have over $covered bytes */ //@if has_long_keys
};
//@elif has_window
struct $bucket {
    $function_type h;
    uint32_t start;
    uint8_t shift;
    uint8_t window; /* where to read 4 more bytes, since the ends do not tell the keywords apart */
};
//@else
struct $bucket { $function_type h; uint32_t start; uint8_t shift; };
//@end
static const struct {
    struct $bucket buckets[$bucket_count];
    $row_type slots[$slot_count];
    $offset_type offsets[$slot_count]; /* by slot: where its keyword starts in the text */ //@if is_padded
    uint64_t words[$word_count][$rows + 1]; //@if stores_words
    uint16_t marks[$slot_count]; /* by slot: the low 16 bits of its keyword's x */ //@if has_marks
} $table = {{
    $length_buckets
}, {
    $slots
//@if is_padded
}, {
    $slot_offsets
}};
//@elif has_marks
}, kw_fks_WORDS, {
    $marks
}};
//@else
}, kw_fks_WORDS};
//@end
