//@helper kw_fks_u32
#ifdef __UINT32_TYPE__
typedef __UINT32_TYPE__ kw_fks_u32;
#else
typedef unsigned long kw_fks_u32; /* which may be wider */
#endif
//@helper kw_fks_u64
#ifdef __UINT64_TYPE__
__extension__ typedef __UINT64_TYPE__ kw_fks_u64;
#else
typedef unsigned long long kw_fks_u64;
#endif
//@helper kw_fks_GNU FKS_INLINE FKS_OUT_OF_LINE FKS_RARELY
#if (defined(__GNUC__) || defined(__clang__)) && !defined(FKS_PORTABLE)
#define kw_fks_GNU //@if kw_fks_GNU
#define FKS_INLINE static __inline__ __attribute__((__always_inline__)) //@if FKS_INLINE
#define FKS_OUT_OF_LINE static __attribute__((__noinline__)) //@if FKS_OUT_OF_LINE
#define FKS_RARELY(condition) __builtin_expect(!!(condition), 0) //@if FKS_RARELY
#else //@if is_standalone FKS_INLINE
#define FKS_INLINE static inline //@if FKS_INLINE
#define FKS_OUT_OF_LINE static inline //@if FKS_OUT_OF_LINE
#define FKS_RARELY(condition) (condition) //@if FKS_RARELY
#endif
//@helper FKS_STATIC
#if defined(__GNUC__) || defined(__clang__)
#define FKS_STATIC static __inline__ __attribute__((__unused__))
#else
#define FKS_STATIC static inline
#endif
//@helper FKS_UNUSED
#if defined(__GNUC__) || defined(__clang__)
#define FKS_UNUSED __attribute__((__unused__))
#else
#define FKS_UNUSED
#endif
//@helper kw_fks_CONSTEXPR
#if __cplusplus >= 201703L
#define kw_fks_CONSTEXPR constexpr
#else
#define kw_fks_CONSTEXPR
#endif
//@helper FKS_CAST
#ifdef __cplusplus
#define FKS_CAST(type, value) static_cast<type>(value)
#else
#define FKS_CAST(type, value) ((type)(value))
#endif
//@helper FKS_NULL
#if defined(__cplusplus) && __cplusplus >= 201103L
#define FKS_NULL nullptr
#else
#define FKS_NULL NULL
#endif
//@helper

//@helper kw_fks_ZERO
#ifdef __cplusplus
#define kw_fks_ZERO kw_fks_type()
#else
#define kw_fks_ZERO {0}
#endif
//@helper kw_fks_LOAD

/* Declares n, with the bytes at s as a little-endian number. */ //@if !is_utf16
/* Declares n, with the 16-bit units at s as one number that has the first at the bottom. */ //@if is_utf16
#if (defined(__GNUC__) || defined(__clang__)) && defined(__BYTE_ORDER__) && __BYTE_ORDER__ == 1234
#define kw_fks_LOAD(type, size) type n; __builtin_memcpy(&n, s, size)$keep_unit
#elif defined(_WIN32) && !defined(FKS_NO_INCLUDES)
#include <string.h>
#define kw_fks_LOAD(type, size) type n; memcpy(&n, s, size)$keep_unit
#else
#define kw_fks_LOAD(type, size) uint64_t n = 0, i = size; \
    while (i > 0) n = n << 8 | (s[--i] & 0xff) //@if !is_utf16
    while (i > 0) n = n << 16 | kw_fks_unit(s + (i -= 2)) //@if is_utf16
#endif
