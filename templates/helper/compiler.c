//@helper kw_fks_uint32
#ifdef __UINT32_TYPE__
typedef __UINT32_TYPE__ kw_fks_uint32;
#elif defined(UINT_MAX) && UINT_MAX < 0xffffffff
typedef unsigned long kw_fks_uint32;
#else
typedef unsigned kw_fks_uint32;
#endif

//@helper kw_fks_uint64
#ifdef __UINT64_TYPE__
__extension__ typedef __UINT64_TYPE__ kw_fks_uint64;
#else
typedef unsigned long long kw_fks_uint64;
#endif

//@helper FKS_INLINE
#if defined(__GNUC__) && !defined(FKS_PORTABLE)
#define FKS_INLINE static __inline__ __attribute__((__always_inline__))
#else
#define FKS_INLINE static inline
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
//@helper FKS_OUT_OF_LINE FKS_RARELY
#if defined(__GNUC__) && !defined(FKS_PORTABLE)
#define FKS_OUT_OF_LINE static __attribute__((__noinline__, __unused__))
#define FKS_RARELY(condition) __builtin_expect(!!(condition), 0)
#else
#define FKS_OUT_OF_LINE static inline
#define FKS_RARELY(condition) (condition)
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
#ifndef __cplusplus
#define kw_fks_ZERO(type) {0}
#elif __cplusplus >= 201103L
#define kw_fks_ZERO(type) {}
#else
#define kw_fks_ZERO(type) type()
#endif

//@helper kw_fks_AT
/* C can leave a row out and zero it, if the next one says where it belongs. C++ cannot. */
#ifdef __cplusplus
#define kw_fks_AT(index)
#else
#define kw_fks_AT(index) [index] =
#endif

//@helper fks_at
/* The address `offset` bytes into a table. */
FKS_INLINE const char *fks_at(const void *table, size_t offset)
{
    return FKS_CAST(const char *, table) + offset;
}

