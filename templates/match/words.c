/* Each keyword's $row_contents. The table holds them a column at a time. */
#define kw_fks_rows(ROW) \
    $word_rows

//@use columns
static const struct {
    $word_members
} kw_fks_words = {$word_columns};
//@use spellings
//@part undefine
#undef kw_fks_rows
//@use columns undefine
