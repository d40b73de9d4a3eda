//@if has_strings
/* The keyword at position i, as the input spelt it, and its length; NULL and 0 out of range. */
$linkage const char *kw_key(int i);
$linkage size_t kw_key_length(int i);
//@else
/* The key at position i; 0 out of range. */
$linkage $key_type kw_key(int i);
//@end
//@part definition
//@if has_strings has_keys
$linkage const char *kw_key(int i)
{
    i = kw_fks_index(i); //@if has_offset
    return i >= 0 && i < KW_COUNT ? kw_fks_text + kw_fks_offsets[i + 1] : FKS_NULL;
}

$linkage size_t kw_key_length(int i)
{
    i = kw_fks_index(i); //@if has_offset
    return i >= 0 && i < KW_COUNT ? kw_fks_offsets[i + 2] - 1U - kw_fks_offsets[i + 1] : 0;
}
//@elif has_strings
$linkage const char *kw_key(int i)
{
    (void)i;
    return FKS_NULL;
}

$linkage size_t kw_key_length(int i)
{
    (void)i;
    return 0;
}
//@else
$linkage $key_type kw_key(int i)
{
    i = kw_fks_index(i); //@if has_offset
    return i >= 0 && i < KW_COUNT ? kw_fks_keys[i + 1] : 0;
}
//@end
