/* The keyword's position, or $not_found. FKS_PADDING bytes after s + len must be readable. */
$linkage int kw_lookup_padded(const char *s, size_t len);
//@part definition
$linkage int kw_lookup_padded(const char *s, size_t len)
{
    return $position($fastest_lookup(s, len));
}
