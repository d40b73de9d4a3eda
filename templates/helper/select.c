//@helper kw_fks_pick
/* n < limit ? below : other, written so that compilers make no jump of it. */
FKS_INLINE const char *kw_fks_pick(
    size_t n, size_t limit, const char *below, const char *other)
{
#if defined(kw_fks_X86_64)
    __asm__("cmp {%2, %1|%1, %2}\n\tcmovb {%3, %0|%0, %3}"
            : "+r"(other) : "r"(n), "re"(limit), "r"(below) : "cc");
    return other;
#elif defined(kw_fks_GNU) && defined(__aarch64__) && defined(__LP64__)
    __asm__("cmp %1, %2\n\tcsel %0, %3, %0, lo"
            : "+r"(other) : "r"(n), "rI"(limit), "r"(below) : "cc");
    return other;
#elif defined(__SIZEOF_POINTER__) && __SIZEOF_POINTER__ != __SIZEOF_SIZE_T__
    return n < limit ? below : other;
#elif defined(__cplusplus)
    const size_t a = reinterpret_cast<size_t>(below), b = reinterpret_cast<size_t>(other);
    return reinterpret_cast<const char *>(b ^ ((a ^ b) & (0 - static_cast<size_t>(n < limit))));
#else
    const size_t a = (size_t)below, b = (size_t)other;
    return (const char *)(b ^ ((a ^ b) & (0 - (size_t)(n < limit))));
#endif
}

//@helper kw_fks_element
/* An element of an array, or `missing` for an index outside it, with no jump. */
FKS_INLINE const void *kw_fks_element(
    int index, const void *array, size_t count, size_t size, const void *missing)
{
    const size_t i = FKS_CAST(unsigned, index);
    const char *const found = fks_at(array, (i < count) * i * size);
    return kw_fks_pick(i, count, found, FKS_CAST(const char *, missing));
}

