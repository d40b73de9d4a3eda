/* The keyword's position, from $first_position, or $not_found. Reads only the len $units_name at s. */ //@if has_strings
/* The key's position, from $first_position, or $not_found. */ //@if !has_strings
//@part declaration
$linkage int kw_lookup($parameters)$noexcept;
//@part definition
$linkage int kw_lookup($parameters)$noexcept
{
    return $position($lookup($arguments));
}
//@part overload
$overload_template $overload_linkage int kw_lookup($parameters)$noexcept
{
    return kw_lookup($arguments);
}
