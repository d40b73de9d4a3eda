/* The value at a position, or the default for any other number. */
template <typename T$value_is> //@if values_are_generic
$linkage $value_at_function;
//@part definition
template <typename T$value_is> //@if values_are_generic
$linkage $value_at_function
{
    return $value_of($index(position)); //@if has_value_array
    return $value_of($present($index(position))); //@if !has_value_array
}
