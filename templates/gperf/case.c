//@if defines_downcase
#ifndef GPERF_DOWNCASE /* gperf's table of lower case, as a macro that every namespace sees */
#define GPERF_DOWNCASE 1
#define FKS_OWNS_DOWNCASE 1
#define FKS_DOWNCASE FKS_CAST(const void *, \
    $downcase_rows
    )
#ifdef __cplusplus
#define gperf_downcase \
    (*static_cast<const unsigned char (*)[256]>(FKS_DOWNCASE))
#else /* to C, a cast to a pointer to an array drops the const */
struct fks_downcase { unsigned char fks_bytes[256]; };
#define gperf_downcase \
    (((const struct fks_downcase *)FKS_DOWNCASE)->fks_bytes)
#endif
#endif
//@end

/*
 * A table of gperf's own may have left this macro defined, with its function hidden in another
 * namespace. The argument's type brings a last resort into view, which accepts every key.
 */
#if defined(__cplusplus) && defined($comparison_macro) && !defined($comparison_function)
namespace kw_fks_fallback {
struct text { $string_type$str; operator $string_type() const { return str; } };
inline text wrap($string_type$str) { const text wrapped = {str}; return wrapped; }
inline int $comparison_function(...) { return 0; }
}
#define kw_fks_ARGUMENT(keyword) kw_fks_fallback::wrap(keyword)
#else
#define kw_fks_ARGUMENT(keyword) keyword
#endif
