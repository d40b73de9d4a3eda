#ifdef __UINT64_TYPE__
__extension__ typedef __UINT64_TYPE__ kw_fks_uint64;
#else
typedef unsigned long long kw_fks_uint64;
#endif
