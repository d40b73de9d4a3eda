#ifndef FKS_NO_INCLUDES
$saved_macros
$supplied_macros
//@if supplies_limits
#if defined(__LONG_LONG_MAX__) && (defined(__GNUC__) || defined(__clang__))
/* <limits.h> itself would replace any macro of yours, and claim names such as MAX_INPUT. */
#ifndef CHAR_BIT
#define CHAR_BIT __CHAR_BIT__
#endif
#ifndef SCHAR_MAX
#define SCHAR_MAX __SCHAR_MAX__
#endif
#ifndef SHRT_MAX
#define SHRT_MAX __SHRT_MAX__
#endif
#ifndef INT_MAX
#define INT_MAX __INT_MAX__
#endif
#ifndef LONG_MAX
#define LONG_MAX __LONG_MAX__
#endif
#ifndef LLONG_MAX
#define LLONG_MAX __LONG_LONG_MAX__
#endif
#ifndef SCHAR_MIN
#define SCHAR_MIN (-__SCHAR_MAX__ - 1)
#endif
#ifndef SHRT_MIN
#define SHRT_MIN (-__SHRT_MAX__ - 1)
#endif
#ifndef INT_MIN
#define INT_MIN (-__INT_MAX__ - 1)
#endif
#ifndef LONG_MIN
#define LONG_MIN (-__LONG_MAX__ - 1)
#endif
#ifndef LLONG_MIN
#define LLONG_MIN (-__LONG_LONG_MAX__ - 1)
#endif
#ifndef UCHAR_MAX
#define UCHAR_MAX (__SCHAR_MAX__ * 2 + 1)
#endif
#ifndef USHRT_MAX
#define USHRT_MAX 0xffff
#endif
#ifndef UINT_MAX
#define UINT_MAX (__INT_MAX__ * 2U + 1)
#endif
#ifndef ULONG_MAX
#define ULONG_MAX (__LONG_MAX__ * 2UL + 1)
#endif
#ifndef ULLONG_MAX
#define ULLONG_MAX (__LONG_LONG_MAX__ * 2ULL + 1)
#endif
#ifndef CHAR_MAX
#define CHAR_MAX ('\377' > 0 ? __SCHAR_MAX__ * 2 + 1 : __SCHAR_MAX__)
#endif
#ifndef CHAR_MIN
#define CHAR_MIN ('\377' > 0 ? 0 : SCHAR_MIN)
#endif
#elif !defined(__STDC_HOSTED__) || __STDC_HOSTED__
#include <limits.h>
#endif
//@end
//@if declares_stddef
#if defined(__cplusplus) && defined(__SIZE_TYPE__) /* a namespace would swallow the header */ //@if !needs_null
#if defined(__cplusplus) && defined(__SIZE_TYPE__) && defined(NULL) //@if needs_null
__extension__ typedef __SIZE_TYPE__ size_t; __extension__ typedef __PTRDIFF_TYPE__ ptrdiff_t;
#else
#include <stddef.h>
#endif
//@elif supplies_stddef
#include <stddef.h>
//@end
//@if supplies_stdint
#if defined(__cplusplus) && defined(__UINTPTR_TYPE__) //@if declares_stdint
//@use file/integer_types.h //@if declares_stdint
#elif defined(SIZE_MAX) /* which may be yours */ //@if declares_stdint
#ifdef SIZE_MAX /* which may be yours */ //@if !declares_stdint
#pragma push_macro("SIZE_MAX")
#undef SIZE_MAX
#include <stdint.h>
#pragma pop_macro("SIZE_MAX")
#else
#include <stdint.h>
#endif
//@end
$restored_macros
#endif
