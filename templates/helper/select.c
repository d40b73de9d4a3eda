//@helper kw_fks_pick
/* n < limit ? yes : no, for an n that is no more than an object's size, with no jump. */
FKS_INLINE const char *kw_fks_pick(size_t n, size_t limit, const char *yes, const char *no)
{
#if defined(kw_fks_GNU) && defined(__x86_64__) && !defined(__arm64ec__)
    __asm__("cmp {%2, %1|%1, %2}\n\tcmovb {%3, %0|%0, %3}"
            : "+r"(no) : "r"(n), "re"(limit), "r"(yes) : "cc");
#elif defined(kw_fks_GNU) && defined(__aarch64__) && defined(__LP64__)
    __asm__("cmp %1, %2\n\tcsel %0, %3, %0, lo" : "+r"(no) : "r"(n), "rI"(limit), "r"(yes) : "cc");
#elif defined(__wasm__) || (defined(__SIZEOF_POINTER__) && __SIZEOF_POINTER__ != __SIZEOF_SIZE_T__)
    no = n < limit ? yes : no;
#elif defined(__cplusplus)
    const size_t a = reinterpret_cast<size_t>(yes), b = reinterpret_cast<size_t>(no);
    no = reinterpret_cast<const char *>(b ^ ((a ^ b) & (0 - ((n - limit) >> (8 * sizeof n - 1)))));
#else /* the sign of n - limit, since a mask from n < limit would make Intel's processors wait */
    const size_t a = (size_t)yes, b = (size_t)no;
    no = (const char *)(b ^ ((a ^ b) & (0 - ((n - limit) >> (8 * sizeof n - 1)))));
#endif
    return no;
}

//@helper kw_fks_element
/* An element of an array, or `missing` for an index outside it, with no jump. */
FKS_INLINE const void *kw_fks_element(
    int index, const void *array, size_t count, size_t size, const void *missing)
{
    const size_t n = FKS_CAST(unsigned, index), i = n < count ? n : count;
    return kw_fks_pick(i, count, fks_at(array, i * size), FKS_CAST(const char *, missing));
}

