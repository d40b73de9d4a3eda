/* The position of the keyword that a NUL-terminated string spells, or $not_found. */
$linkage int kw_lookup_str(const char *s);
//@part definition
$linkage int kw_lookup_str(const char *s)
{
    size_t len = 0; /* counted no further than one past the longest keyword */
    while (len != KW_MAX_LENGTH + 1L && s[len] != '\0')
        len++;
    return $lookup(s, len);
}
