/* The keyword at a position, as the input spelt it, and its length; NULL and 0 out of range. */
$linkage const char *kw_key(int index);
$linkage size_t kw_key_length(int index);
//@part definition
$linkage const char *kw_key(int index)
{
    return $is_position ? $key_text : FKS_NULL;
}

$linkage size_t kw_key_length(int index)
{
    return $is_position ? $key_length : 0;
}
