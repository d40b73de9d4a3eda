/* The keyword's value, or the default. kw_values has the values in the order of the input. */
$linkage $value_function;
extern $values_array; //@if !is_static
//@part definition
$linkage $value_function
{
    return *FKS_CAST(const kw_fks_type *, kw_fks_element(
        $lookup($arguments), kw_values, KW_COUNT, sizeof *kw_values, &kw_fks_default));
}
