//@helper kw_fks_answer
/* The index of the row's keyword if the difference is 0, else -1, with no jump. Row 0 gives -1. */
FKS_INLINE int kw_fks_answer(uint64_t row, uint64_t difference)
{
    int index = FKS_CAST(int, row) - 1, none = -1; //@if !has_owners
    int index = FKS_CAST(int, kw_fks_owners[row]) - 1, none = -1; //@if has_owners
#if defined(kw_fks_X86_64)
    __asm__("test %1, %1\n\tcmovne {%2, %0|%0, %2}"
            : "+r"(index) : "r"(difference), "r"(none) : "cc");
    return index;
#elif defined(kw_fks_GNU)
    __asm__("" : "+r"(index), "+r"(none)); /* hides their values, or gcc would use a jump */
    return difference == 0 ? index : none;
#elif defined(__clang__) /* which would make a jump of any comparison */
    const uint64_t if_same = ((difference >> 32) + (difference & 0xffffffff) - 1) >> 33;
    return ((index + 1) & FKS_CAST(int, if_same)) + none;
#else
    return index | (none & -FKS_CAST(int, difference != 0));
#endif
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

//@helper kw_fks_match_middle
/* Finishes the comparison of a long key, whose length and ends match those of the row's keyword. */
FKS_OUT_OF_LINE int kw_fks_match_middle(const char *s, uint64_t row)
{
    uint64_t difference = 0;
    size_t i = kw_fks_middle_starts[row];
    for (s += $front; i < kw_fks_middle_starts[row + 1]; s += 8)
        difference |= $differ(kw_fks_load8(s), kw_fks_middles[i++]);
    return kw_fks_answer(row, difference);
}

