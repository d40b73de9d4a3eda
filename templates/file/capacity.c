typedef char kw_fks_fits[$needs ? 1 : -1]; /* or this keyword table is too large for the target */
