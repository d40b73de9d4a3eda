#if defined($downcase_macro) && !defined($comparison_macro)
    while (i >= 0 && len-- > 0) {
        if ($downcase_table[str[len] & 0xff] != $downcase_table[($keyword)[len] & 0xff])
            return kw_fks_NONE;
    }
#endif
