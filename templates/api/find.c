/* The keyword's record, or NULL. kw_entries has the records in the order of the input. */ //@if shows_arrays
/* The keyword's record, or a null pointer. */ //@if !shows_arrays
//@part declaration
$linkage const $entry_type *kw_find($parameters)$entry_noexcept;
extern const struct kw_entry kw_entries[$array_size]; //@if shows_arrays
//@part definition
template <typename T = kw_entry> //@if is_generic
$linkage const $entry_type *kw_find($parameters)$entry_noexcept
{
    const int i = $lookup($arguments); //@if reads_entries
    return i < 0 ? FKS_NULL : &$entries_name[i]; //@if reads_entries
    return $record_of($lookup($arguments)); //@if !reads_entries
}
//@part overload
template <typename T = kw_entry> //@if is_generic
$overload_template $overload_linkage const $entry_type *kw_find($parameters)$entry_noexcept
{
    return $find_again($arguments);
}
