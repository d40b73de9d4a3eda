/* The keyword's record, or NULL. kw_entries has the records in the order of the input. */ //@if !has_namespace
/* The keyword's record, or a null pointer. */ //@if has_namespace
template <typename T$entry_is> //@if is_constexpr
$linkage const $entry_type *kw_find($parameters)$noexcept;
extern const struct kw_entry kw_entries[$array_size]; //@if !is_static !has_namespace
//@part definition
template <typename T$entry_is> //@if is_constexpr
$linkage const $entry_type *kw_find($parameters)$noexcept
{
    return $record_of($lookup($arguments));
}
//@part overload
template <typename T$entry_is> //@if is_constexpr
$overload_linkage const $entry_type *kw_find($parameters)$noexcept
{
    return $find_again($arguments);
}
