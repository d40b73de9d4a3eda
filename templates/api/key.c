/* The keyword at position i, as the input spelt it, and its length; NULL and 0 out of range. */ //@if has_strings
/* The key at position i; 0 out of range. */ //@if !has_strings
//@part declaration
$linkage const char *kw_key(int i)$noexcept; //@if has_strings
$linkage size_t kw_key_length(int i)$noexcept; //@if has_strings
$linkage $key_type kw_key(int i)$noexcept; //@if !has_strings
//@part definition
//@if has_strings has_keys
$linkage const char *kw_key(int i)$noexcept
{
    i = kw_fks_index(i); //@if has_offset
    return i >= 0 && i < KW_COUNT ? kw_fks_text + kw_fks_offsets[i + 1] : FKS_NULL; //@if !is_plain
    return i >= 0 && i < KW_COUNT ? $keywords[i].text : FKS_NULL; //@if is_plain
}

$linkage size_t kw_key_length(int i)$noexcept
{
    i = kw_fks_index(i); //@if has_offset
    return i >= 0 && i < KW_COUNT ? $keywords[i].length : 0; //@if is_plain
    if (i < 0 || i >= KW_COUNT) //@if !is_plain
        return 0; //@if !is_plain
    return kw_fks_offsets[i + 2] - 1U - kw_fks_offsets[i + 1]; //@if !is_plain
}
//@elif has_strings
$linkage const char *kw_key(int i)$noexcept
{
    (void)i;
    return FKS_NULL;
}

$linkage size_t kw_key_length(int i)$noexcept
{
    (void)i;
    return 0;
}
//@else
$linkage $key_type kw_key(int i)$noexcept
{
    i = kw_fks_index(i); //@if has_offset
    return i >= 0 && i < KW_COUNT ? kw_fks_keys[i + 1] : 0;
}
//@end
