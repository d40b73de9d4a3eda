/* The keyword's value, or the default. kw_values has the values in the order of the input. */ //@if !has_namespace
/* The keyword's value, or the default. */ //@if has_namespace
template <typename T$value_is> //@if values_are_generic
$linkage $value_function;
extern $values_array; //@if !is_static !has_namespace
//@part definition
template <typename T$value_is> //@if values_are_generic
$linkage $value_function
{
    return $value_of($lookup($arguments));
}
//@part overload
template <typename T$value_is> //@if values_are_generic
$overload_linkage $value_function
{
    return $value_again($arguments);
}
