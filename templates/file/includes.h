#ifndef FKS_NO_INCLUDES
#include <stddef.h>
//@if !has_includes
#include <stdint.h>
#include <stdio.h> //@if needs_stdio
#include <sys/types.h> //@if needs_sys_types
#include <time.h> //@if needs_time
#include <signal.h> //@if needs_signal
#include <wchar.h> //@if needs_wchar
//@else
/*
 * The headers below may use uint32_t and its kin, and may also define a macro such as _GNU_SOURCE,
 * which must precede the C library's headers. So for now those types come from the compiler.
 */
#if defined(__has_include) && defined(__UINTPTR_TYPE__) && !defined(UINT8_MAX)
#if __has_include(<stdint-gcc.h>) && __has_include(<gnu/stubs.h>) && !defined(__clang__)
#include <stdint-gcc.h>
#elif !defined(FKS_HAS_INTEGER_TYPES)
#define FKS_HAS_INTEGER_TYPES
//@use file/integer_types.h
#endif
#else
#include <stdint.h>
#endif
#endif
$includes
#ifndef FKS_NO_INCLUDES
#include <stdint.h>
//@end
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
#endif
