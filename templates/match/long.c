//@part lookup
if (FKS_RARELY(len > $covered && len <= $longest))
    return kw_fks_match_long(s, len, text, length, $position);
