/* The keywords of over $covered bytes, one after another. */
$long_text_definition

/* By row: where its keyword starts in that text, which is where the row before it ends. */
static const $long_offset_type kw_fks_long_offsets[$rows + 1] = {
    $long_offsets
};
