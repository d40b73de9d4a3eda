/* The position of the keyword that a NUL-terminated string spells, or $not_found. */
$linkage int kw_lookup_str(const char *s);
//@part definition
$linkage int kw_lookup_str(const char *s)
{
    return $position($lookup(s, kw_fks_short_length(s)));
}
