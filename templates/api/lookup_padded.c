/* The keyword's position, or $not_found. FKS_PADDING bytes after s + len must be readable. */
//@part declaration
$linkage int kw_lookup_padded(const char *s, size_t len)$noexcept;
//@part definition
$linkage int kw_lookup_padded(const char *s, size_t len)$noexcept
{
    return $position($lookup(s, len));
}
//@part overload
$overload_template $overload_linkage int kw_lookup_padded($parameters)$noexcept
{
    return kw_lookup_padded($arguments);
}
