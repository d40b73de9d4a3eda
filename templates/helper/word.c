//@helper kw_fks_is_word
/* Whether a character can be part of a word. */
FKS_INLINE int kw_fks_is_word(unsigned c)
{
    $word_test
}

//@helper kw_fks_starts_word
/* Whether a character can begin a word. */
FKS_INLINE int kw_fks_starts_word(unsigned c)
{
    $start_test
}

//@helper kw_fks_word_end
//@if has_steps
/* By byte: 1 if it can be part of a word. */
static const unsigned char kw_fks_in_word[256] = {
    $word_table
};

//@end
/* The length of the word at s, in text that ends with a character that no word has. */
//@each_unit
FKS_INLINE size_t kw_fks_word_end(const $any_unit *s)
{
    size_t n = $word_start_length;
    if (!kw_fks_starts_word($unit_at(s))) //@if has_word_start
        return 0; //@if has_word_start
    while (kw_fks_in_word[$unit_at(s + n)]) //@if has_steps
    while (kw_fks_is_word($unit_at(s + n))) //@if !has_steps
        n++;
    return n;
}

