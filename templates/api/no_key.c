/* The keyword at a position, and its length: always NULL and 0, as the set is empty. */
$linkage const char *kw_key(int index);
$linkage size_t kw_key_length(int index);
//@part definition
$linkage const char *kw_key(int index)
{
    (void)index;
    return FKS_NULL;
}

$linkage size_t kw_key_length(int index)
{
    (void)index;
    return 0;
}
