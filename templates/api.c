//@if strings
$linkage int kw_lookup($parameters)
{
    return kw_fks_match(fks_read(s, len, KW_MIN_LENGTH, KW_MAX_LENGTH), s, len);
}

$linkage int kw_lookup_padded($parameters)
{
    return kw_fks_match(fks_read_padded(s, len, KW_MIN_LENGTH, KW_MAX_LENGTH), s, len);
}

$linkage const char *kw_key(int index)
{
    return index >= 0 && index < KW_COUNT ? kw_fks_key(FKS_CAST(size_t, index)) : FKS_NULL;
}

$linkage size_t kw_key_length(int index)
{
    return index >= 0 && index < KW_COUNT ? kw_fks_length(FKS_CAST(size_t, index)) : 0;
}
//@else
$linkage int kw_lookup($parameters)
{
    const size_t i = kw_fks_candidate(key);
    return fks_answer(i, FKS_CAST(uint64_t, key ^ kw_fks_keys[i]), 0);
}

$linkage $key_type kw_key(int index)
{
    return index >= 0 && index < KW_COUNT ? kw_fks_keys[index] : 0;
}
//@end
