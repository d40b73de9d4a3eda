/*
 * Takes the word that starts at s, within the len $units_name of text that remain. Stores its length,
 * which is 0 if no word starts there, and returns its position, or $not_found if it is no keyword.
 */
$linkage int kw_scan($parameters, size_t *length)$noexcept;
//@part definition
//@if is_padded
/* The lookup reads 16 bytes, so the end of the text is scanned in a copy. A NUL ends any word. */
#ifdef kw_fks_GNU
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

$linkage int kw_scan($parameters, size_t *length)$noexcept
{
    size_t n = 0;
    if (FKS_RARELY(len < 16)) //@if is_padded
        return kw_fks_scan_end(s, len, length); //@if is_padded
    *length = n = kw_fks_word_length(s, len);
    return $position($lookup(s, n));
}
//@part overload
$overload_linkage int kw_scan($parameters, size_t *length)$noexcept
{
    return kw_scan($arguments, length);
}
