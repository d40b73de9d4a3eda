/* A direct table, where x is the slot. A slot holds a row: 1 for the first key, and 0 for none. */
static $const $row_type kw_fks_rows[$slot_count] $flash = {
    $slot_rows
};

/* The row of the only key that x can come from. */
FKS_INLINE $row_variable kw_fks_place(uint64_t x)
{
    return $read(kw_fks_rows, kw_fks_rows[x < $slot_count ? x : 0]);
}
