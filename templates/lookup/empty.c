/* The set is empty, so there is nothing to hash. */
$generic $lookup_linkage int $lookup(const $any_unit *s, size_t len) //@if has_strings
$lookup_linkage int $lookup($key_type key) //@if !has_strings
{
    (void)s; //@if has_strings
    (void)len; //@if has_strings
    (void)key; //@if !has_strings
    return -1;
}
