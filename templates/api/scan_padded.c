/*
 * Takes the word that starts at s. Stores its length, which is 0 if no word starts there, and
 * returns its position, or $not_found if it is no keyword. The text must end with a byte that no
 * word has, such as a NUL, and FKS_PADDING bytes after that one must be readable.
 */
//@part declaration
$linkage int kw_scan_padded(const char *s, size_t *length)$noexcept;
//@part definition
$linkage int kw_scan_padded(const char *s, size_t *length)$noexcept
{
    const size_t n = *length = kw_fks_padded_word_end(s); //@if has_steps
    const size_t n = *length = kw_fks_word_end(s); //@if !has_steps
    return $position($lookup(s, n));
}
