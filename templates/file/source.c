//@use file/notice.h
#include "$header" //@if has_header
//@use file/interface.h //@if !has_header

$saved_macros
#include "fks.h" //@if !is_standalone
//@if is_standalone has_c_values
#if !defined(FKS_NO_INCLUDES) && __STDC_HOSTED__ /* in case a value names INT_MAX or the like */
#include <limits.h>
#endif
//@end
$restored_macros

//@use file/tables.c

$declarations //@if is_static

//@use data/values.c //@if has_values

$definitions

//@use file/checks.c
