#ifndef FKS_NO_INCLUDES
$saved_macros
$supplied_macros
//@if supplies_limits
#if defined(__LONG_LONG_MAX__) && (defined(__GNUC__) || defined(__clang__))
/* <limits.h> itself would replace any macro of yours, and claim names such as MAX_INPUT. */
#if !(defined CHAR_BIT || defined SCHAR_MIN || defined SCHAR_MAX || defined UCHAR_MAX || \ //@if !guards_each_limit
      defined CHAR_MIN || defined CHAR_MAX || defined SHRT_MIN || defined SHRT_MAX || \ //@if !guards_each_limit
      defined USHRT_MAX || defined INT_MIN || defined INT_MAX || defined UINT_MAX || \ //@if !guards_each_limit
      defined LONG_MIN || defined LONG_MAX || defined ULONG_MAX || defined LLONG_MIN || \ //@if !guards_each_limit
      defined LLONG_MAX || defined ULLONG_MAX) //@if !guards_each_limit
#ifndef CHAR_BIT //@if guards_each_limit
#define CHAR_BIT __CHAR_BIT__
#endif //@if guards_each_limit
#ifndef SCHAR_MIN //@if guards_each_limit
#define SCHAR_MIN (-__SCHAR_MAX__ - 1)
#endif //@if guards_each_limit
#ifndef SCHAR_MAX //@if guards_each_limit
#define SCHAR_MAX __SCHAR_MAX__
#endif //@if guards_each_limit
#ifndef UCHAR_MAX //@if guards_each_limit
#define UCHAR_MAX (__SCHAR_MAX__ * 2 + 1)
#endif //@if guards_each_limit
#ifndef CHAR_MIN //@if guards_each_limit
#define CHAR_MIN ('\377' > 0 ? 0 : SCHAR_MIN)
#endif //@if guards_each_limit
#ifndef CHAR_MAX //@if guards_each_limit
#define CHAR_MAX ('\377' > 0 ? __SCHAR_MAX__ * 2 + 1 : __SCHAR_MAX__)
#endif //@if guards_each_limit
#ifndef SHRT_MIN //@if guards_each_limit
#define SHRT_MIN (-__SHRT_MAX__ - 1)
#endif //@if guards_each_limit
#ifndef SHRT_MAX //@if guards_each_limit
#define SHRT_MAX __SHRT_MAX__
#endif //@if guards_each_limit
#ifndef USHRT_MAX //@if guards_each_limit
#define USHRT_MAX 0xffff
#endif //@if guards_each_limit
#ifndef INT_MIN //@if guards_each_limit
#define INT_MIN (-__INT_MAX__ - 1)
#endif //@if guards_each_limit
#ifndef INT_MAX //@if guards_each_limit
#define INT_MAX __INT_MAX__
#endif //@if guards_each_limit
#ifndef UINT_MAX //@if guards_each_limit
#define UINT_MAX (__INT_MAX__ * 2U + 1)
#endif //@if guards_each_limit
#ifndef LONG_MIN //@if guards_each_limit
#define LONG_MIN (-__LONG_MAX__ - 1)
#endif //@if guards_each_limit
#ifndef LONG_MAX //@if guards_each_limit
#define LONG_MAX __LONG_MAX__
#endif //@if guards_each_limit
#ifndef ULONG_MAX //@if guards_each_limit
#define ULONG_MAX (__LONG_MAX__ * 2UL + 1)
#endif //@if guards_each_limit
#ifndef LLONG_MIN //@if guards_each_limit
#define LLONG_MIN (-__LONG_LONG_MAX__ - 1)
#endif //@if guards_each_limit
#ifndef LLONG_MAX //@if guards_each_limit
#define LLONG_MAX __LONG_LONG_MAX__
#endif //@if guards_each_limit
#ifndef ULLONG_MAX //@if guards_each_limit
#define ULLONG_MAX (__LONG_LONG_MAX__ * 2ULL + 1)
#endif //@if guards_each_limit
#endif //@if !guards_each_limit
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
