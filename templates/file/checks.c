//@if has_strings has_namespace
static_assert('A' == 0x41, "kw_fks_needs_ASCII: this table cannot serve EBCDIC text");
//@elif has_strings
typedef char kw_fks_needs_ASCII['A' == 0x41 ? 1 : -1]; /* it cannot serve EBCDIC text */
//@end
//@if has_namespace !has_header !has_cxx17
/* A compiler warns of a constant that nothing in its file names. */
static_assert(KW_COUNT >= 0, "");
static_assert(KW_MIN_LENGTH <= KW_MAX_LENGTH, ""); //@if has_strings
static_assert(KW_FIRST_POSITION == $first_position_int, ""); //@if has_first_position
static_assert(KW_NOT_FOUND == $not_found_int, ""); //@if has_not_found !has_enum
//@end
//@if numbers_by_name has_keys
/* These two fail if not_found is one of the positions, or if the last of them is past INT_MAX. */
//@end
//@if numbers_by_name has_keys is_clear
typedef char kw_fks_not_found_is_a_position[
    +$none_constant >= +$first_constant && +$none_constant <= $first_constant + (KW_COUNT - 1) ? -1 : 1];
typedef char kw_fks_positions_overflow[$first_constant > INT_MAX - (KW_COUNT - 1) ? -1 : 1];
//@elif numbers_by_name has_keys
typedef char kw_fks_not_found_is_a_position[
    FKS_CAST(unsigned, $none_constant) - FKS_CAST(unsigned, $first_constant) < KW_COUNT ? -1 : 1];
typedef char kw_fks_positions_overflow[
    $first_constant > FKS_CAST(int, ~0U / 2) - (KW_COUNT - 1) ? -1 : 1];
//@end
$capacity
//@part capacity
typedef char kw_fks_fits[ /* or this keyword table is too large for the target */
    sizeof(int) >= 4 && //@if needs_wide_int
    sizeof(size_t) >= 4 ? 1 : -1];
