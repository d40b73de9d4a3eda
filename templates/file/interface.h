//@use file/includes.h

//@if defines_padding
#ifndef FKS_PADDING
#define FKS_PADDING 16
#endif
//@end
#define KW_COUNT $count
#define KW_MIN_LENGTH $shortest //@if has_strings
#define KW_MAX_LENGTH $longest //@if has_strings
#define KW_FIRST_POSITION $first_position_macro //@if has_first_position
#define KW_NOT_FOUND $not_found_macro //@if has_not_found !has_enum

//@if has_enum
/* What a lookup returns. */
enum kw_id {
    $enumerators
    KW_NOT_FOUND = $not_found
};
//@end

//@if has_entries
struct kw_entry {
    $members
};
//@end

//@if !is_static may_return_class
#if defined(__cplusplus) && defined(__clang__) /* the type may be a class, and still links as C */
#pragma clang diagnostic push
#pragma clang diagnostic ignored "-Wreturn-type-c-linkage"
#endif
//@end
//@if !is_static
#ifdef __cplusplus
extern "C" {
#endif
$declarations
#ifdef __cplusplus
}
#endif
//@end
//@if !is_static may_return_class
#if defined(__cplusplus) && defined(__clang__)
#pragma clang diagnostic pop
#endif
//@end
