/* Where each keyword starts in the text, and where one more would. */
static const $offset_type kw_fks_offsets[$rows + 1] = {
    $offsets
};
