/* Text that is too long for a portable string literal. */ //@if has_long_fields
$long_fields

//@if is_made_by_call
/* A template, so that it is constexpr only where your types allow. */ //@if is_generic
template <typename kw_fks_T> //@if is_generic
struct kw_fks_entries {
    $stored_entry kw_fks_rows[$array_size] = {
    $entry_rows
    };
};
//@else
$entry_storage $const struct kw_entry $entries_name[$array_size] = {
    $entry_rows
#if !defined(kw_fks_HAS_ENTRY) && !defined(__cplusplus) //@if entries_may_be_empty
    0 //@if entries_may_be_empty
#endif //@if entries_may_be_empty
};
//@end

//@if !reads_entries
/* The record at an index, or a null pointer. */
template <typename T> //@if is_generic
FKS_INLINE const $entry_type *kw_fks_record(int i)
{
    const $entry_type *const kw_fks_all = kw_fks_once<kw_fks_entries$for_type>(0).kw_fks_rows; //@if is_made_by_call
    const $entry_type *const kw_fks_all = $entries_name; //@if !is_made_by_call
    return i >= 0 && i < KW_COUNT ? kw_fks_all + i : nullptr; //@if is_clear
    return FKS_CAST(const $entry_type *, kw_fks_element(i, kw_fks_all, KW_COUNT, sizeof *kw_fks_all, FKS_NULL)); //@if !is_clear
}
//@end

