#if !defined(__STDC_HOSTED__) || __STDC_HOSTED__ /* gcc's needs a C library */
#include <limits.h>
#endif
