#if defined(__GNUC__) && !defined(FKS_PORTABLE)
#define FKS_INLINE static __inline__ __attribute__((__always_inline__))
#else
#define FKS_INLINE static inline
#endif
