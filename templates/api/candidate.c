/*
 * The position of the only keyword that the text can be, or $not_found. Other text may get any
 * keyword's position, so compare it with that keyword.
 */
//@part declaration
$linkage int kw_candidate($parameters)$noexcept;
//@part definition
$linkage int kw_candidate($parameters)$noexcept
{
    return $position($lookup($arguments));
}
//@part overload
$overload_template $overload_linkage int kw_candidate($parameters)$noexcept
{
    return kw_candidate($arguments);
}
