//@if has_long_strings

/* Text that is too long for a portable string literal. */
//@put long_strings
//@end
//@if values

$storage $values_array = {
    //@put value_rows
};

typedef $value_typedef;
static const kw_fks_type kw_fks_default = $default;

$linkage $value_function
{
    return *FKS_CAST(const kw_fks_type *,
                     fks_row(kw_lookup($arguments), kw_values, sizeof *kw_values, &kw_fks_default));
}
//@end
//@if fields

$storage const struct kw_entry kw_entries[$rows] = {
    //@put entry_rows
};

$linkage const struct kw_entry *kw_find($parameters)
{
    return FKS_CAST(const struct kw_entry *,
                    fks_row(kw_lookup($arguments), kw_entries, sizeof *kw_entries, FKS_NULL));
}
//@end
