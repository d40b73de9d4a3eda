/* Where each keyword's first entry is in the word list. Its duplicates follow it. */
static const $entry_index_type kw_fks_entries[$rows] = {
    $first_entries
};
