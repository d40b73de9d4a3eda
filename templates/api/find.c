/* The keyword's record, or NULL. kw_entries has the records in the order of the input. */
$linkage const struct kw_entry *kw_find($parameters);
extern const struct kw_entry kw_entries[$array_size]; //@if !is_static
//@part definition
/* Text that is too long for a portable string literal. */ //@if has_long_fields
$long_fields

$storage const struct kw_entry kw_entries[$array_size] = {
    $entry_rows
//@if entries_may_be_empty
#if !defined(kw_fks_HAS_ENTRY) && !defined(__cplusplus)
    0
#endif
//@end
};

$linkage const struct kw_entry *kw_find($parameters)
{
    return FKS_CAST(const struct kw_entry *, kw_fks_element(
        $lookup($arguments), kw_entries, KW_COUNT, sizeof *kw_entries, FKS_NULL));
}
