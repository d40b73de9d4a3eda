/*
 * A flat table. One h was drawn until it kept all keys apart in m = $slot_count slots.
 * A slot holds a row: 1 for the first key, and 0 for none.
 */
static $const struct fks_pair kw_fks_level1 = FKS_PAIR($level1, kw_fks_p); //@if has_fractions
static $const uint64_t kw_fks_level1 = $level1; //@if !has_fractions
static $const struct {
    $row_type rows[$slot_count]; /* by slot */
    uint64_t words[$word_count][$rows + 1]; //@if stores_words
    $length_type lengths[$rows + 1]; /* by row */ //@if stores_words
} kw_fks_table = {{
    $slot_rows
//@if stores_words
}, {
    $word_columns,
}, {
    $lengths
//@end
}};

/* The row of the only key that x can come from. */
FKS_INLINE uint64_t kw_fks_place(uint64_t x)
{
    return kw_fks_table.rows[$hash(kw_fks_level1, x) >> $slot_shift];
}
