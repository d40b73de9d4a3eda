/* The value at a position, or the default for any other number. */
$linkage $value_at_function;
//@part definition
$linkage $value_at_function
{
    return *FKS_CAST(const kw_fks_type *, kw_fks_element(
        $index(position), $values, KW_COUNT, sizeof *$values, &kw_fks_default));
}
