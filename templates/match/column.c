#define kw_fks_$n($column_names) $n,
//@part undefine
#undef kw_fks_$n
