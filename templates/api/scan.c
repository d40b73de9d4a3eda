/*
 * Takes the word that starts at s, within the len $units_name of text that remain. Stores its length,
 * which is 0 if no word starts there, and returns its position, or $not_found if it is no keyword.
 */
//@part declaration
$linkage int kw_scan($parameters, size_t *length)$noexcept;
//@part definition
$linkage int kw_scan($parameters, size_t *length)$noexcept
{
//@if is_padded
    size_t n;
    if (FKS_RARELY(len < 16))
        return kw_fks_scan_end(s, len, length);
    *length = n = kw_fks_word_length(s, len);
//@else
    const size_t n = *length = kw_fks_word_length(s, len);
//@end
    return $position($lookup(s, n));
}
//@part overload
$overload_template $overload_linkage int kw_scan($parameters, size_t *length)$noexcept
{
    return kw_scan($arguments, length);
}
