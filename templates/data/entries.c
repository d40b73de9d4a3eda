/* Text that is too long for a portable string literal. */ //@if has_long_fields
$long_fields

//@if is_generic
/* A template, so that it is constexpr only where your types allow. */
namespace {
template <typename kw_fks_T> struct kw_fks_entries {
    kw_fks_T kw_fks_rows[$array_size];
    static constexpr kw_fks_entries kw_fks_make() { return {{
    $entry_rows
    }}; }
};
}

/* The record at an index, or a null pointer. */
template <typename T> FKS_INLINE const T *kw_fks_record(int i)
{
    const auto &all = kw_fks_once<kw_fks_entries<T>>(0);
    return i >= 0 && i < KW_COUNT ? &all.kw_fks_rows[i] : nullptr;
}
//@elif is_made_by_call
/* The record at an index, or a null pointer. The first call makes them, so no global constructor runs. */
static inline const kw_entry *kw_fks_record(int kw_fks_i)
{
    static const kw_entry $entries_name[$array_size] = {
    $entry_rows
    };
    return kw_fks_i >= 0 && kw_fks_i < KW_COUNT ? &$entries_name[kw_fks_i] : nullptr; //@if is_clear
    return FKS_CAST(const kw_entry *, kw_fks_element( //@if !is_clear
        kw_fks_i, $entries_name, KW_COUNT, sizeof(kw_entry), nullptr)); //@if !is_clear
}
//@else
$entry_storage $const struct kw_entry $entries_name[$array_size] = {
    $entry_rows
#if !defined(kw_fks_HAS_ENTRY) && !defined(__cplusplus) //@if entries_may_be_empty
    0 //@if entries_may_be_empty
#endif //@if entries_may_be_empty
};
//@end

//@if !is_made_by_call !is_clear
/* The record at an index, or NULL. */
FKS_INLINE const struct kw_entry *kw_fks_record(int i)
{
    return FKS_CAST(const struct kw_entry *, kw_fks_element(
        i, $entries_name, KW_COUNT, sizeof *$entries_name, FKS_NULL));
}
//@end

