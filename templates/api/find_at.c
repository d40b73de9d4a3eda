/* The record at a position, or a null pointer for any other number. */
template <typename T$entry_is> //@if is_constexpr
$linkage const $entry_type *kw_find_at(int position)$noexcept;
//@part definition
template <typename T$entry_is> //@if is_constexpr
$linkage const $entry_type *kw_find_at(int position)$noexcept
{
    return $record_of($present($index(position)));
}
