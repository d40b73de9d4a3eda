//@if has_long_keys
/* Two words do not cover a key of over 16 bytes, so it is compared with the keyword's text. */
FKS_OUT_OF_LINE int kw_fks_match_long(size_t i, const char *s, size_t len)
{
    if (len != kw_fks_length(i))
        return -1;
    return fks_answer(i, fks_compare_long(s, kw_fks_key(i), len, $case), 0);
}

//@end
/* The key's position if it is the candidate, else -1. */
FKS_INLINE int kw_fks_match(struct fks_words w, const char *s, size_t len)
{
    const size_t i = kw_fks_candidate($candidate_arguments);
    //@if !stores_words
    struct fks_words keyword =
        fks_read_padded(kw_fks_key(i), kw_fks_length(i), $shortest, $longest);
    //@end
    //@if has_long_keys
    if (FKS_RARELY(len > 16 && len <= $longest))
        return kw_fks_match_long(i, s, len);
    //@elif !form_dot
    (void)s;
    //@end
    //@if ignore_case
    w = fks_fold(w);
    //@if !stores_words
    keyword = fks_fold(keyword);
    //@end
    //@end
    //@if stores_words
    return fks_answer(i, (w.first ^ kw_fks_words.first[i]) | (w.last ^ kw_fks_words.last[i]),
                      len ^ kw_fks_words.length[i]);
    //@else
    return fks_answer(i, (w.first ^ keyword.first) | (w.last ^ keyword.last),
                      len ^ kw_fks_length(i));
    //@end
}
