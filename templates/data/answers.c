/* By row: what a lookup of that spelling answers. */
static const $answer_type kw_fks_answers[$rows] = {
    $answers
};
