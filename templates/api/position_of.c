/* The position of the first keyword that has this value, or $not_found. */
//@part declaration
$linkage $position_of_function;
//@part definition
template <typename T = kw_fks_type> //@if values_are_generic
$linkage $position_of_function
{
    for (int i = 0; i < KW_COUNT; i++) {
        if (kw_fks_present(i) < 0) //@if has_conditions
            continue; //@if has_conditions
        if ($value == value) //@if !may_return_class
        if ($value == value) /* if your type has no ==, drop position_of */ //@if may_return_class
            return $position(i);
    }
    return $position(-1);
}
