/*
 * Takes the word that starts at s, within the len bytes of text that remain. Stores its length,
 * which is 0 if no word starts there, and returns its position, or $not_found if it is no keyword.
 */
$linkage int kw_scan(const char *s, size_t len, size_t *length);
//@part definition
//@if has_padded_lookup
/* The lookup reads 16 bytes, so the end of the text is scanned in a copy. A NUL ends any word. */
#if defined(__GNUC__) && !defined(FKS_PORTABLE)
__attribute__((__cold__))
#endif
FKS_OUT_OF_LINE int kw_fks_scan_end(const char *s, size_t len, size_t *length)
{
    char copy[16];
    size_t i;
    for (i = 0; i < sizeof copy; i++)
        copy[i] = i < len ? s[i] : '\0';
    return kw_scan(copy, sizeof copy, length);
}
//@end

$linkage int kw_scan(const char *s, size_t len, size_t *length)
{
    size_t n;
    if (FKS_RARELY(len < 16)) //@if has_padded_lookup
        return kw_fks_scan_end(s, len, length); //@if has_padded_lookup
    *length = n = kw_fks_word_length(s, len);
    return $position($fastest_lookup(s, n));
}
