/*
 * Takes the word that starts at s, within the len bytes of text that remain. Stores its length,
 * which is 0 if s[0] is no word byte, and returns its position, or $not_found if it is no keyword.
 */
$linkage int kw_scan(const char *s, size_t len, size_t *length);
//@part definition
$linkage int kw_scan(const char *s, size_t len, size_t *length)
{
    const size_t n = kw_fks_word_length(s, len);
    *length = n;
    return $lookup(s, n);
}
