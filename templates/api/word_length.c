/* The length of the word that starts at s, within the len $units_name that remain, or 0. */
//@part declaration
$linkage size_t kw_word_length($parameters)$noexcept;
//@part definition
$linkage size_t kw_word_length($parameters)$noexcept
{
    return kw_fks_word_length(s, len);
}
//@part overload
$overload_template $overload_linkage size_t kw_word_length($parameters)$noexcept
{
    return kw_word_length($arguments);
}
