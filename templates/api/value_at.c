/* The value at a position, or the default for any other number. */
//@part declaration
$linkage $value_at_function;
//@part definition
template <typename T = kw_fks_type> //@if values_are_generic
$linkage $value_at_function
{
//@if reads_values
    const int i = $index(position);
    return i >= 0 && i < KW_COUNT ? $value : $fallback;
//@else
    return $value_of($index(position)); //@if has_value_array
    return $value_of($present($index(position))); //@if !has_value_array
//@end
}
