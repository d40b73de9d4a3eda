//@helper kw_fks_answer
/* The index of the row's keyword if the difference is 0, else -1, with no jump. Row 0 gives -1. */
FKS_INLINE int kw_fks_answer(uint64_t row, uint64_t difference)
{
    int index = FKS_CAST(int, row) - 1, none = -1; //@if !has_owners
    int index = FKS_CAST(int, kw_fks_owners[row]) - 1, none = -1; //@if has_owners
#if defined(__GNUC__) && !defined(FKS_PORTABLE)
    __asm__("" : "+r"(index), "+r"(none)); /* hides their values, or gcc would use a jump */
    return difference == 0 ? index : none;
#else
    return index | (none & -FKS_CAST(int, difference != 0));
#endif
}

//@helper kw_fks_position
/* From a keyword's index to its position, and from -1 to $not_found, with no jump. */
FKS_INLINE int kw_fks_position(int index)
{
    const unsigned first = FKS_CAST(unsigned, $first_position), missing = index < 0;
    const unsigned to_not_found = FKS_CAST(unsigned, $not_found) - (first - 1);
    return FKS_CAST(int, first + FKS_CAST(unsigned, index) + (to_not_found & (0 - missing)));
}

//@helper kw_fks_index
/* From a keyword's position to its index, which counts from 0. */
FKS_INLINE int kw_fks_index(int position)
{
    return FKS_CAST(int, FKS_CAST(unsigned, position) - FKS_CAST(unsigned, $first_position));
}

//@helper kw_fks_match_text
/* Compares a long key with the row's keyword, which has its length, from both ends. */
FKS_OUT_OF_LINE int kw_fks_match_text(const char *s, size_t len, const char *text, uint64_t row)
{
    uint64_t difference = 0;
    size_t start;
    for (start = 0; 2 * start < len; start += 8) {
        const size_t end = len - 8 - start;
        difference |= $differ(kw_fks_load8(s + start), kw_fks_load8(text + start));
        difference |= $differ(kw_fks_load8(s + end), kw_fks_load8(text + end));
    }
    return kw_fks_answer(row, difference);
}

