/* The set is empty, so there is nothing to hash. */
$lookup_linkage int $lookup($parameters)
{
    (void)s, (void)len; //@if has_strings
    (void)key; //@if !has_strings
    return -1;
}
