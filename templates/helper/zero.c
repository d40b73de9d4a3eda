#ifndef __cplusplus
#define kw_fks_ZERO(type) {0}
#elif __cplusplus >= 201103L
#define kw_fks_ZERO(type) {}
#else
#define kw_fks_ZERO(type) type()
#endif
