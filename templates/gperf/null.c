#if defined(__cplusplus) && __cplusplus >= 201103L
#define kw_fks_NONE nullptr
#elif defined(__GNUG__)
#define kw_fks_NONE __null
#else
#define kw_fks_NONE 0
#endif
