//@helper kw_fks_answer
//@if is_gperf
/* The index of the row's keyword, or -1. The caller will branch on it, so a jump costs nothing. */
#define kw_fks_answer(row, a, b) (((a) | (b)) == 0 ? FKS_CAST(int, row) - 1 : -1)
//@else
/* The index of the row's keyword if a and b are 0, else -1, with no jump. Row 0 gives -1. */
FKS_INLINE int kw_fks_answer(uint64_t row, uint64_t a, uint64_t b)
{
    int index = FKS_CAST(int, row) - 1; //@if !has_owners
    int index = FKS_CAST(int, kw_fks_owners[row]) - 1; //@if has_owners
#if defined(kw_fks_GNU) && defined(__x86_64__) && !defined(__arm64ec__)
    __asm__("or {%2, %1|%1, %2}\n\tcmovne {%3, %0|%0, %3}"
            : "+r"(index), "+&r"(a) : "re"(b), "r"(-1) : "cc");
#elif defined(__clang__) && defined(__x86_64__) /* which makes a jump of a mask */
    index = FKS_CAST(int, FKS_CAST(uint64_t, index + 1) >> 32 * ((a | b) != 0)) - 1;
#else
    index |= -FKS_CAST(int, (a | b) != 0);
#endif
    return index;
}
//@end

//@helper kw_fks_match_text
/* Compares a long key with the row's keyword, which has its length, from both ends. */
FKS_OUT_OF_LINE int kw_fks_match_text(const char *s, size_t len, const char *text, uint64_t row)
{
    uint64_t front = 0, back = 0;
    size_t start;
    for (start = 0; 2 * start < len; start += 8) {
        const size_t end = len - 8 - start;
        front |= $differ(kw_fks_load8(s + start), kw_fks_load8(text + start));
        back |= $differ(kw_fks_load8(s + end), kw_fks_load8(text + end));
    }
    return kw_fks_answer(row, front, back);
}

//@helper kw_fks_match_middle
/* Finishes the comparison of a long key, whose length and ends match those of the row's keyword. */
FKS_OUT_OF_LINE int kw_fks_match_middle(const char *s, uint64_t row)
{
    uint64_t difference = 0;
    size_t i = kw_fks_middle_starts[row];
    for (s += $front; i < kw_fks_middle_starts[row + 1]; s += 8)
        difference |= $differ(kw_fks_load8(s), kw_fks_middles[i++]);
    return kw_fks_answer(row, difference, 0);
}

