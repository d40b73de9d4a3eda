$config_header
#ifndef FKS_NO_INCLUDES //@if !is_clear
//@use file/either_order.h //@if has_own_includes
#include <stddef.h>
#include <stdint.h> //@if !has_own_includes
#include <limits.h> //@if needs_limits
#include <string.h> //@if needs_string !is_header
#include <stdio.h> //@if needs_stdio
#include <sys/types.h> //@if needs_sys_types
#include <time.h> //@if needs_time
#include <signal.h> //@if needs_signal
#include <wchar.h> //@if needs_wchar
#include <new> //@if makes_classes !is_header
#include <type_traits> //@if needs_type_traits
#include <utility> //@if kw_fks_nothrow_equal
#include <string> //@if needs_char_traits !is_header
//@if has_views
#if __cplusplus >= 201703L //@if !has_cxx17
#include <string_view>
#endif //@if !has_cxx17
//@end
#endif //@if has_headers !is_clear
$headers
#ifndef FKS_NO_INCLUDES //@if has_headers has_later_includes !is_clear
#include <stdint.h> //@if has_own_includes
//@if needs_uchar
#ifndef __cplusplus
#include <uchar.h>
#endif
//@end
//@if needs_stdbool
#if !defined(__cplusplus) && !defined(bool)
#include <stdbool.h>
#endif
//@end
#endif //@if !has_headers !is_clear
#endif //@if has_headers has_later_includes !is_clear
