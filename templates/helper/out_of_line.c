#if defined(__GNUC__) && !defined(FKS_PORTABLE)
#define FKS_OUT_OF_LINE static __attribute__((__noinline__, __unused__))
#else
#define FKS_OUT_OF_LINE static inline
#endif
