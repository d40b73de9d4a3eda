/* The keyword's record, or NULL. kw_entries has the records in the order of the input. */
$linkage const struct kw_entry *kw_find($parameters);
//@use entries_declaration
//@part definition
$storage $entries_array = {
    $entry_rows
};

$linkage const struct kw_entry *kw_find($parameters)
{
    const int index = $found_index;
    return FKS_CAST(const struct kw_entry *,
                    fks_row(index, kw_entries, sizeof *kw_entries, FKS_NULL));
}
