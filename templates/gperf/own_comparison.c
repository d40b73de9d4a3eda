#ifdef $comparison_macro
    if (i >= 0 && $comparison_function($comparison_arguments) != 0)
        return kw_fks_NONE;
#endif
