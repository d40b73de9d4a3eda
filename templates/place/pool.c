/* The second-level functions that the buckets choose from. */
static const $function_type kw_fks_level2[$function_count] = {
    $pooled_functions
};

/* Each bucket's choice. */
static const uint8_t kw_fks_choices[$bucket_count] = {
    $choices
};
