/* The default and the values, in pages that each fit in a portable string literal. */
static $const char kw_fks_strings[$string_pages][$string_page_size] = {{
    $string_rows
}};

/* The default's offset in those, and then each value's, or 0 for NULL. None needs a relocation. */
static $const $string_offset_type kw_fks_string_offsets[KW_COUNT + 1] = {
    $string_offsets
};

/* The value at an index, or the default. */
FKS_INLINE const char *kw_fks_string(int i)
{
//@if is_clear
    const size_t at = kw_fks_string_offsets[i >= 0 && i < KW_COUNT ? i + 1 : 0];
    return at == 0 ? FKS_NULL : &kw_fks_strings[at / $string_page_size][at % $string_page_size];
//@else
    const size_t row = FKS_CAST(unsigned, i) + 1U;
    const size_t at = kw_fks_string_offsets[(row <= KW_COUNT) * row];
    return kw_fks_pick(at, 1, FKS_NULL, fks_at(kw_fks_strings, at));
//@end
}

