#if defined(__cplusplus) && defined(__SIZE_TYPE__)$has_null /* a namespace would swallow the header */
__extension__ typedef __SIZE_TYPE__ size_t; __extension__ typedef __PTRDIFF_TYPE__ ptrdiff_t;
#else
#include <stddef.h>
#endif
