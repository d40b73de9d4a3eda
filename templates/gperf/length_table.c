static FKS_UNUSED $readonly $length_type $length_table_name[] = {
    //@put entry_lengths
};
