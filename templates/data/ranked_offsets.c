/* By position: where the keyword starts in the text, and its length. */
static const $offset_type kw_fks_offsets[KW_COUNT] = {
    $ranked_offsets
};
static const $length_type kw_fks_lengths[KW_COUNT] = {
    $lengths
};
