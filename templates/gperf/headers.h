#ifndef FKS_NO_INCLUDES
$saved_macros
$supplied_macros
//@if supplies_limits
#if defined(__SCHAR_MAX__) && defined(__LONG_LONG_MAX__) && defined(__GNUC__)
#ifndef INT_MAX /* <limits.h> itself would also claim names such as MAX_INPUT, which may be yours */
#define CHAR_BIT __CHAR_BIT__
#define SCHAR_MAX __SCHAR_MAX__
#define SHRT_MAX __SHRT_MAX__
#define INT_MAX __INT_MAX__
#define LONG_MAX __LONG_MAX__
#define LLONG_MAX __LONG_LONG_MAX__
#define SCHAR_MIN (-SCHAR_MAX - 1)
#define SHRT_MIN (-SHRT_MAX - 1)
#define INT_MIN (-INT_MAX - 1)
#define LONG_MIN (-LONG_MAX - 1)
#define LLONG_MIN (-LLONG_MAX - 1)
#define UCHAR_MAX (SCHAR_MAX * 2 + 1)
#define USHRT_MAX 0xffff
#define UINT_MAX (INT_MAX * 2U + 1)
#define ULONG_MAX (LONG_MAX * 2UL + 1)
#define ULLONG_MAX (LLONG_MAX * 2ULL + 1)
#define CHAR_MAX ('\377' > 0 ? UCHAR_MAX : SCHAR_MAX)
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
//@if declares_stdint
#if defined(__cplusplus) && defined(__UINTPTR_TYPE__)
//@use file/integer_types.h
#else
#include <stdint.h>
#endif
//@elif supplies_stdint
#include <stdint.h>
//@end
$restored_macros
#endif
