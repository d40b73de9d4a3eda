/* The length of the word that starts at s, within the len bytes that remain, or 0. */
$linkage size_t kw_word_length(const char *s, size_t len);
//@part definition
$linkage size_t kw_word_length(const char *s, size_t len)
{
    return kw_fks_word_length(s, len);
}
