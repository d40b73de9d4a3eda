/* The key at a position; 0 out of range. */
$linkage $key_type kw_key(int index);
//@part definition
$linkage $key_type kw_key(int index)
{
    return $is_position ? kw_fks_keys[$index] : 0;
}
