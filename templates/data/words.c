//@if words_in_rows
/* By row: the words that kw_fks_read makes of each keyword. Row 0 stands for none. */
#define kw_fks_ROWS(ROW) \
    $word_rows

#define kw_fks_WORD0($row_names) ((w0) & 0xffffffff) | ((w1) & 0xffffffff00000000)$filler, //@if !has_word1
#define kw_fks_WORD0($row_names) w0$filler, //@if has_word1
#define kw_fks_WORD1($row_names) w1$filler, //@if has_word1
#define kw_fks_WORD2($row_names) w2$filler, //@if has_word2
#define kw_fks_WORD3($row_names) w3$filler, //@if has_word3
#define kw_fks_TEXT($row_names) text "\0" //@if text_in_rows
//@end

//@if stores_words has_long_keys
/* The words that lie between the ends of each keyword of over $covered_bytes bytes. */
static $const uint64_t kw_fks_middles[$middle_count] = {
    $middles
};

/* By row: where those of its keyword start, and so where those of the one before it end. */
static $const $middle_type kw_fks_middle_starts[$rows + 2] = {
    $middle_starts
};
//@end
