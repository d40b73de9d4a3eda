/* The record at a position, or a null pointer for any other number. */
//@part declaration
$linkage const $entry_type *kw_find_at(int position)$entry_noexcept;
//@part definition
template <typename T = kw_entry> //@if is_generic
$linkage const $entry_type *kw_find_at(int position)$entry_noexcept
{
    const int i = $present($index(position)); //@if reads_entries
    return i >= 0 && i < KW_COUNT ? &$entries_name[i] : FKS_NULL; //@if reads_entries
    return $record_of($present($index(position))); //@if !reads_entries
}
