/* The position of the first keyword that has this value, or $not_found. */
//@part declaration
$linkage $position_of_function;
//@part definition
template <typename T = kw_fks_type> //@if values_are_generic
$linkage $position_of_function
{
    for (int i = 0; i < KW_COUNT; i++) {
        if ($value == value) //@if !has_conditions
        if (kw_fks_present(i) >= 0 && $value == value) //@if has_conditions
            return $position(i);
    }
    return $position(-1);
}
