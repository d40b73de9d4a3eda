#define kw_fks_p $p
