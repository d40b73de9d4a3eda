/*
 * Takes the word that starts at s, in NUL-terminated text. Stores its length, which is 0 if no word
 * starts there, and returns its position, or $not_found if it is no keyword.
 */
//@part declaration
$linkage int kw_scan_str(const $unit *s, size_t *length)$noexcept;
//@part definition
$linkage int kw_scan_str(const $unit *s, size_t *length)$noexcept
{
    const size_t n = *length = kw_fks_word_end(s);
    return $position($lookup(s, n));
}
//@part overload
$overload_template $overload_linkage int kw_scan_str(const char16_t *s, size_t *length)$noexcept
{
    return kw_scan_str(reinterpret_cast<const uint16_t *>(s), length);
}
