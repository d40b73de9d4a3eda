//@use file/includes.h

//@if defines_padding
#ifndef FKS_PADDING
#define FKS_PADDING 16
#endif
//@end
//@if has_namespace

$open_namespace

$constant int KW_COUNT = $count;
$constant int KW_MIN_LENGTH = $shortest; //@if has_strings
$constant int KW_MAX_LENGTH = $longest; //@if has_strings
$constant int KW_FIRST_POSITION = $first_position_int; //@if has_first_position
$constant int KW_NOT_FOUND = $not_found_int; //@if has_not_found !has_enum
//@else
#define KW_COUNT $count
#define KW_MIN_LENGTH $shortest //@if has_strings
#define KW_MAX_LENGTH $longest //@if has_strings
#define KW_FIRST_POSITION $first_position_macro //@if has_first_position
#define KW_NOT_FOUND $not_found_macro //@if has_not_found !has_enum
//@end

//@if has_enum
/* What a lookup returns. */
enum kw_id {
    $enumerators
    KW_NOT_FOUND = $not_found_int
};
//@end

//@if has_entries
inline namespace kw_fks_$fields_checksum { /* so that another file's kw_entry may have other fields */ //@if is_static has_namespace
struct kw_entry {
    $members
};
} //@if is_static has_namespace
//@end

//@if makes_classes
/* The first call makes your data, so a function is noexcept only where that needs no constructor. */
template <typename T> constexpr bool kw_fks_is_plain()
{
#if __cplusplus >= 201703L
    return std::is_scalar_v<T> || (std::is_aggregate_v<T> && std::is_trivially_copyable_v<T>);
#else
    return std::is_scalar<T>::value;
#endif
}
constexpr bool kw_fks_plain_values = kw_fks_is_plain<$value_type>(); //@if kw_fks_plain_values
constexpr bool kw_fks_plain_entries = $plain_fields; //@if kw_fks_plain_entries
constexpr bool kw_fks_nothrow_equal = kw_fks_plain_values && //@if kw_fks_nothrow_equal
    noexcept(std::declval<$value_reference>() == std::declval<$value_reference>()); //@if kw_fks_nothrow_equal
//@end

//@if !is_static has_namespace
$declarations
//@elif !is_static
#if defined(__cplusplus) && defined(__clang__) /* the type may be a class, and still links as C */ //@if may_return_class may_silence_clang
#pragma clang diagnostic push //@if may_return_class may_silence_clang
#pragma clang diagnostic ignored "-Wreturn-type-c-linkage" //@if may_return_class may_silence_clang
#endif //@if may_return_class may_silence_clang
#ifdef __cplusplus
extern "C" {
#endif
$declarations
#ifdef __cplusplus
}
#endif
//@end
//@if !is_static may_return_class may_silence_clang !has_namespace
#if defined(__cplusplus) && defined(__clang__)
#pragma clang diagnostic pop
#endif
//@end

//@use file/overloads.h //@if !is_static

$close_namespace //@if reopens_namespace
