/* The position of the keyword that a NUL-terminated string spells, or $not_found. */
//@part declaration
$linkage int kw_lookup_str(const $unit *s)$noexcept;
//@part definition
$linkage int kw_lookup_str(const $unit *s)$noexcept
{
    return $position($lookup(s, kw_fks_short_length(s)));
}
//@part overload
$overload_template $overload_linkage int kw_lookup_str(const char16_t *s)$noexcept
{
    return kw_lookup_str(reinterpret_cast<const uint16_t *>(s));
}
