//@use file/notice.h
#include "$header" //@if has_header
#include <string.h> //@if has_header needs_string
#include <string> //@if has_header needs_char_traits
#include <new> //@if has_header makes_classes
//@use file/interface.h //@if !has_header

$saved_macros
#include "fks.h" //@if !is_standalone
//@if supplies_limits
#if !defined(FKS_NO_INCLUDES) && __STDC_HOSTED__ /* in case a value names INT_MAX or the like */
#include <limits.h>
#endif
//@end
$restored_macros

//@use file/tables.c

$definitions

//@use file/overloads.h //@if is_static

//@use file/checks.c
//@use file/tokens.c //@if checks_tokens

$close_namespace

$undefine_macros
