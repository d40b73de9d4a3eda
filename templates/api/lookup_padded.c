/* The keyword's position, or $not_found. FKS_PADDING bytes after s + len must be readable. */
$linkage int kw_lookup_padded($parameters);
//@part definition
$linkage int kw_lookup_padded($parameters)
{
    return $lookup(s, len);
}
