/* The key at a position: always 0, as the set is empty. */
$linkage $key_type kw_key(int index);
//@part definition
$linkage $key_type kw_key(int index)
{
    (void)index;
    return 0;
}
