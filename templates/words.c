//@if ignore_case
/* What a lookup compares: each keyword's two words, as fks_read makes them, in lower case. */
//@else
/* What a lookup compares: each keyword's two words, as fks_read makes them, and its length. */
//@end
static const struct {
    uint64_t first[$rows], last[$rows];
    $length_type length[$rows];
} kw_fks_words = {
    //@put words
};
