#if defined($comparison_macro) || (defined(GPERF_DOWNCASE) && !defined(FKS_OWNS_DOWNCASE) && \ //@if !has_own_downcase
    !defined(GPERF_CASE_STRCMP) && !defined(GPERF_CASE_STRNCMP) && !defined(GPERF_CASE_MEMCMP)) //@if !has_own_downcase
#if defined($comparison_macro) || (defined(GPERF_DOWNCASE) && !defined(FKS_OWNS_DOWNCASE)) //@if has_own_downcase
    if (i >= 0) { /* your own comparison may still turn the key down */
        $string_type$keyword = $wordlist[$entry(i)]; //@if !has_struct !has_pool
        $string_type$keyword = $wordlist[$entry(i)].$slot; //@if has_struct !has_pool
        $string_type$keyword = $pool + $wordlist[$entry(i)]; //@if !has_struct has_pool
        $string_type$keyword = $pool + $wordlist[$entry(i)].$slot; //@if has_struct has_pool
#ifdef $comparison_macro
        if ($comparison_function(str, kw_fks_ARGUMENT(keyword)) != 0) //@if !compares_length
        if ($comparison_function(str, kw_fks_ARGUMENT(keyword), len) != 0) //@if compares_length
            return none;
#else
        while (len-- > 0) {
            if (gperf_downcase[str[len] & 0xff] != gperf_downcase[keyword[len] & 0xff])
                return none;
        }
#endif
    }
#endif
#undef kw_fks_ARGUMENT
