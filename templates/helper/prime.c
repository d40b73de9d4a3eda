#define kw_fks_p $p /* the prime p */
