/* The keyword's value, or the default. kw_values has the values in the order of the input. */
$linkage $value_function;
//@use values_declaration
//@part definition
typedef $value_typedef;
static const kw_fks_type kw_fks_default = $default;

$storage $values_array = {
    $value_rows
};

$linkage $value_function
{
    const int index = $found_index;
    return *FKS_CAST(const kw_fks_type *,
                     fks_row(index, kw_values, sizeof *kw_values, &kw_fks_default));
}
