#if defined(__cplusplus) && __cplusplus >= 201103L
#define FKS_NULL nullptr
#else
#define FKS_NULL NULL
#endif
