#if defined(__GNUC__) || defined(__clang__)
#define FKS_STATIC static __inline__ __attribute__((__unused__))
#else
#define FKS_STATIC static inline
#endif
