/* The keyword's position, from $first_position, or $not_found. Reads only the len bytes at s. */ //@if has_strings
/* The key's position, from $first_position, or $not_found. */ //@if !has_strings
$linkage int kw_lookup($parameters);
//@part definition
//@if !lookup_is_public
$linkage int kw_lookup($parameters)
{
    return $position($lookup($arguments));
}
//@end
