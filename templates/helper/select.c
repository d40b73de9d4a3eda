//@helper kw_fks_pick
/* n < limit ? below : other, written so that compilers make no jump of it. */
FKS_INLINE const char *kw_fks_pick(size_t n, size_t limit, const char *below, const char *other)
{
#if defined(__x86_64__) && defined(__GNUC__) && !defined(FKS_PORTABLE)
    __asm__("cmp {%2, %1|%1, %2}\n\tcmovb {%3, %0|%0, %3}"
            : "+r"(other) : "r"(n), "re"(limit), "r"(below) : "cc");
#elif defined(__aarch64__) && defined(__LP64__) && defined(__GNUC__) && !defined(FKS_PORTABLE)
    __asm__("cmp %1, %2\n\tcsel %0, %3, %0, lo"
            : "+r"(other) : "r"(n), "rI"(limit), "r"(below) : "cc");
#else
    union { const char *address; size_t bits; } a = {below}, b = {other};
    b.bits ^= (a.bits ^ b.bits) & (0 - FKS_CAST(size_t, n < limit));
    other = sizeof b.bits == sizeof other ? b.address : n < limit ? below : other;
#endif
    return other;
}

//@helper kw_fks_element
/* An element of an array, or `missing` for an index outside it, with no jump. */
FKS_INLINE const void *kw_fks_element(int index, const void *array, size_t count, size_t size,
    const void *missing)
{
    const size_t i = FKS_CAST(unsigned, index);
    const char *const found = fks_at(array, (i < count) * i * size);
    return kw_fks_pick(i, count, found, FKS_CAST(const char *, missing));
}

