/*
 * Finds the longest keyword that the len bytes at s start with. Stores its length and returns its
 * position, or stores 0 and returns $not_found.
 * A keyword that would end inside a word does not count. //@if has_whole_words
 */
//@part declaration
$linkage int kw_prefix(const char *s, size_t len, size_t *length)$noexcept;
//@part definition
$linkage int kw_prefix(const char *s, size_t len, size_t *length)$noexcept
{
    return $position(kw_fks_prefix(s, len, length));
}
//@part overload
$overload_template $overload_linkage int kw_prefix($parameters, size_t *length)$noexcept
{
    return kw_prefix($arguments, length);
}
