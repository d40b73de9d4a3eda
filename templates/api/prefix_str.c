/*
 * Finds the longest keyword that NUL-terminated text starts with. Stores its length and returns its
 * position, or stores 0 and returns $not_found.
 * A keyword that would end inside a word does not count. //@if has_whole_words
 */
//@part declaration
$linkage int kw_prefix_str(const char *s, size_t *length)$noexcept;
//@part definition
$linkage int kw_prefix_str(const char *s, size_t *length)$noexcept
{
//@if nul_ends_walk !is_clear
    /* No keyword has a NUL, so the walk ends there at the latest, and needs no other limit. */
    return $position(kw_fks_prefix(s, ~FKS_CAST(size_t, 0), length));
//@else
    return $position(kw_fks_prefix(s, kw_fks_short_length(s), length));
//@end
}
