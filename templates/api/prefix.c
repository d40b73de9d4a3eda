/*
 * Finds the longest keyword that the len bytes at s start with. Stores its length and returns its
 * position, or stores 0 and returns $not_found.
 * A keyword that would end inside a word does not count. //@if has_whole_words
 */
$linkage int kw_prefix(const char *s, size_t len, size_t *length);
//@part definition
$linkage int kw_prefix(const char *s, size_t len, size_t *length)
{
    return $position(kw_fks_prefix(s, len, length));
}
