/* The set is empty, so there is nothing to hash. */
$linkage int kw_lookup($parameters)
{
    //@if strings
    (void)s;
    (void)len;
    //@else
    (void)key;
    //@end
    return -1;
}

//@if strings
$linkage int kw_lookup_padded($parameters)
{
    return kw_lookup(s, len);
}

$linkage const char *kw_key(int index)
{
    (void)index;
    return FKS_NULL;
}

$linkage size_t kw_key_length(int index)
//@else
$linkage $key_type kw_key(int index)
//@end
{
    (void)index;
    return 0;
}
