#ifndef FKS_NO_INCLUDES
$saved_macros
$supplied_macros
//@if supplies_limits
#if defined(__LONG_LONG_MAX__) && (defined(__GNUC__) || defined(__clang__))
/* <limits.h> itself would replace any macro of yours, and claim names such as MAX_INPUT. */
$limits_guard //@if !guards_each_limit
$integer_limits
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
//@part limit
#ifndef $limit //@if guards_each_limit
#define $limit $limit_value
#endif //@if guards_each_limit
