static FKS_UNUSED $readonly $length_type $length_table_name[] = {
    $entry_lengths
};
