/*
 * Your headers below may need <stdint.h>. They may also define a macro such as _GNU_SOURCE, which
 * the C library tests only in the first of its headers. The first branch therefore includes
 * ours and then clears glibc's include guards, so that it tests those macros a second time.
 * The second takes the types from the compiler, without the C library.
 */
#if defined(__linux__) && !defined(__ANDROID__) && !defined(_FEATURES_H) && \
    (defined(__clang__) || !defined(__GNUC__) || __GNUC__ < 5)
#pragma push_macro("_ATFILE_SOURCE")
#pragma push_macro("_BSD_SOURCE")
#pragma push_macro("_DEFAULT_SOURCE")
#pragma push_macro("_POSIX_C_SOURCE")
#pragma push_macro("_POSIX_SOURCE")
#pragma push_macro("_SVID_SOURCE")
#pragma push_macro("_XOPEN_SOURCE")
#include <stddef.h>
#include <stdint.h>
#pragma pop_macro("_ATFILE_SOURCE")
#pragma pop_macro("_BSD_SOURCE")
#pragma pop_macro("_DEFAULT_SOURCE")
#pragma pop_macro("_POSIX_C_SOURCE")
#pragma pop_macro("_POSIX_SOURCE")
#pragma pop_macro("_SVID_SOURCE")
#pragma pop_macro("_XOPEN_SOURCE")
#undef __USE_POSIX_IMPLICITLY
#undef _FEATURES_H
#undef _SYS_CDEFS_H
#elif defined(__has_include) && defined(__UINT8_TYPE__) && __STDC_HOSTED__ && \
    !defined(UINT8_MAX) && !defined(_FEATURES_H) && !defined(__APPLE__) && !defined(__FreeBSD__)
#if !__has_include(<sys/cdefs.h>) || (!defined(__clang__) && !__has_include(<stdint-gcc.h>))
#include <stdint.h>
#elif !defined(__clang__)
#include <stdint-gcc.h>
#elif !defined(FKS_HAS_INTEGER_TYPES)
#define FKS_HAS_INTEGER_TYPES
//@use file/integer_types.h
#endif
#else
#include <stdint.h>
#endif
