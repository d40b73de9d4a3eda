/* The keywords, in the order of the input. Padding at the end lets any be read a word at a time. */
//@put text

/* Where each keyword starts in the text, and where one more would. */
static const $offset_type kw_fks_offsets[$rows + 1] = {
    //@put offsets
};

FKS_INLINE const char *kw_fks_key(size_t i)
{
    return fks_at(&kw_fks_text, kw_fks_offsets[i]);
}

FKS_INLINE size_t kw_fks_length(size_t i)
{
    const size_t start = kw_fks_offsets[i], next = kw_fks_offsets[i + 1];
    return next - start - 1;
}
