/* The set is empty, so there is nothing to hash. */
//@each_unit
$lookup_linkage $lookup_function
{
    (void)s; //@if has_strings
    (void)len; //@if has_strings
    (void)key; //@if !has_strings
    return -1;
}
