//@if has_strings
typedef char kw_fks_needs_ASCII['A' == 0x41 ? 1 : -1]; /* this table cannot serve EBCDIC text */
//@end
//@if numbers_by_name has_keys
/* These two fail if not_found is one of the positions, or if the last of them is past INT_MAX. */
typedef char kw_fks_not_found_is_a_position[
    FKS_CAST(unsigned, $not_found) - FKS_CAST(unsigned, $first_position) < KW_COUNT ? -1 : 1];
typedef char kw_fks_positions_overflow[
    FKS_CAST(int, $first_position) > FKS_CAST(int, ~0U / 2) - (KW_COUNT - 1) ? -1 : 1];
//@end
$capacity
//@part capacity
typedef char kw_fks_fits[ /* or this keyword table is too large for the target */
    sizeof(int) >= 4 && //@if needs_wide_int
    sizeof(size_t) >= 4 ? 1 : -1];
