/* Text that is too long for a portable string literal. */ //@if has_long_values
$long_values

typedef $value_typedef; //@if kw_fks_type
//@if is_generic

/* A template, so that it is constexpr only where your type allows. */
namespace {
template <typename kw_fks_T> struct kw_fks_values {
    kw_fks_T kw_fks_default, kw_fks_rows[$array_size];
    static constexpr kw_fks_values kw_fks_make() { return {$default, {
    $value_rows
    }}; }
};
}

/* The value at an index, or the default. */
template <typename T> FKS_INLINE const T *kw_fks_value(int i)
{
    const auto &all = kw_fks_once<kw_fks_values<T>>(0);
    return i >= 0 && i < KW_COUNT ? &all.kw_fks_rows[i] : &all.kw_fks_default;
}
//@elif is_made_by_call values_share_rows kw_fks_default

static inline kw_fks_type kw_fks_default()
{
    static const kw_fks_type kw_fks_value = $default;
    return kw_fks_value;
}
//@elif is_made_by_call !values_share_rows

/* The value at an index, or the default. The first call makes them, so no global constructor runs. */
static inline const kw_fks_type *kw_fks_value(int kw_fks_i)
{
    static const kw_fks_type kw_fks_default = $default;
    static $values_array = {
    $value_rows
    };
    return kw_fks_i >= 0 && kw_fks_i < KW_COUNT ? &$values[kw_fks_i] : &kw_fks_default; //@if is_clear
    return FKS_CAST(const kw_fks_type *, kw_fks_element( //@if !is_clear
        kw_fks_i, $values, KW_COUNT, sizeof *$values, &kw_fks_default)); //@if !is_clear
}
//@elif !is_made_by_call
static $default_declaration = $default; //@if kw_fks_default
//@end

//@if !is_made_by_call !values_share_rows
$value_storage $values_array = {
    $value_rows
#if !defined(kw_fks_HAS_VALUE) && !defined(__cplusplus) //@if values_may_be_empty
    0 //@if values_may_be_empty
#endif //@if values_may_be_empty
};
//@end

//@if !is_made_by_call !is_clear
/* The value at an index, or the default. */
FKS_INLINE const kw_fks_type *kw_fks_value(int i)
{
    return FKS_CAST(const kw_fks_type *, kw_fks_element(
        i, $values, KW_COUNT, sizeof *$values, &kw_fks_default));
}
//@end

