/* Text that is too long for a portable string literal. */ //@if has_long_values
$long_values

typedef $value_typedef; //@if kw_fks_type
//@if is_made_by_call !values_share_rows

/* A template, so that it is constexpr only where your type allows. */ //@if is_generic
template <typename kw_fks_T> //@if is_generic
struct kw_fks_values {
    $stored_type kw_fks_rows[$count + 1] = {
    $value_rows
    $default, /* $default_remark */
    };
};

/* The value at an index, or the default. */
template <typename T> FKS_INLINE const T *kw_fks_value(int i) //@if is_generic
FKS_INLINE const kw_fks_type *kw_fks_value(int i) //@if !is_generic
{
    const auto &kw_fks_all = kw_fks_once<kw_fks_values$for_type>(0);
    return kw_fks_all.kw_fks_rows + (i >= 0 && i < KW_COUNT ? i : KW_COUNT); //@if is_clear
    const unsigned row = FKS_CAST(unsigned, i), kw_fks_last = KW_COUNT; //@if !is_clear
    return kw_fks_all.kw_fks_rows + (row > kw_fks_last ? kw_fks_last : row); //@if !is_clear
}
//@elif is_made_by_call kw_fks_default

static inline kw_fks_type kw_fks_default()
{
    static const kw_fks_type kw_fks_value = $default;
    return kw_fks_value;
}
//@elif kw_fks_default
static $default_declaration = $default; //@if !may_lack_default
static $default_declaration = $default; /* $default_remark */ //@if may_lack_default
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
#ifdef __cplusplus /* where a class may have an operator& of its own */ //@if may_return_class
    const void *const kw_fks_other = &reinterpret_cast<const char (&)[1]>(kw_fks_default); //@if may_return_class
#else //@if may_return_class
    const void *const kw_fks_other = &kw_fks_default;
#endif //@if may_return_class
    return FKS_CAST(const kw_fks_type *, kw_fks_element(i, $values, KW_COUNT, sizeof *$values, kw_fks_other));
}
//@end

