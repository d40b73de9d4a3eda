/* The keyword's value, or the default. kw_values has the values in the order of the input. */ //@if shows_arrays
/* The keyword's value, or the default. */ //@if !shows_arrays
//@part declaration
$linkage $value_function;
extern $values_array; //@if shows_arrays
//@part definition
template <typename T = kw_fks_type> //@if values_are_generic
$linkage $value_function
{
    const int i = $lookup($arguments); //@if reads_values
    return i < 0 ? $fallback : $value; //@if reads_values
    return $value_of($lookup($arguments)); //@if !reads_values
}
//@part overload
template <typename T = kw_fks_type> //@if values_are_generic
$overload_template $overload_linkage $value_function
{
    return $value_again($arguments);
}
