#if defined(__GNUC__) || defined(__clang__)
#define FKS_UNUSED __attribute__((__unused__))
#else
#define FKS_UNUSED
#endif
