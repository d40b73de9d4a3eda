/* The keys, in the order of the input. */
static const $key_type kw_fks_keys[$rows] = {
    $integers
};
