/*
 * Takes the word that starts at s, in NUL-terminated text. Stores its length, which is 0 if no word
 * starts there, and returns its position, or $not_found if it is no keyword.
 */
$linkage int kw_scan_str(const char *s, size_t *length);
//@part definition
$linkage int kw_scan_str(const char *s, size_t *length)
{
//@if has_word_start
    size_t n = kw_fks_starts_word(*s) ? 1 : 0;
    while (n > 0 && kw_fks_is_word(s[n]))
//@else
    size_t n = 0;
    while (kw_fks_is_word(s[n]))
//@end
        n++;
    *length = n;
    return $position($lookup(s, n));
}
