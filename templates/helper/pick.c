/* n < limit ? below : other. Left to themselves, compilers would make a jump of it. */
FKS_INLINE const char *fks_pick(size_t n, size_t limit, const char *below, const char *other)
{
#if defined(__x86_64__) && defined(__GNUC__) && !defined(FKS_PORTABLE)
    __asm__("cmp {%2, %1|%1, %2}\n\tcmovb {%3, %0|%0, %3}"
            : "+r"(other) : "r"(n), "re"(limit), "r"(below) : "cc");
    return other;
#else
    const char *choices[2];
    choices[0] = other, choices[1] = below;
    return choices[n < limit];
#endif
}
