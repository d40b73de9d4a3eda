/* The random coefficients of the dot product, drawn until it told the keys of this set apart. */
static const uint64_t kw_fks_c[$coefficient_count] = {
    $coefficients
};
