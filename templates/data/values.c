/* Text that is too long for a portable string literal. */ //@if has_long_values
$long_values

typedef $value_typedef;
static const kw_fks_type kw_fks_default = $default; //@if has_default
static const kw_fks_type kw_fks_default = kw_fks_ZERO(kw_fks_type); //@if !has_default

$value_storage $values_array = {
    $value_rows
//@if values_may_be_empty
#if !defined(kw_fks_HAS_VALUE) && !defined(__cplusplus)
    0
#endif
//@end
};
