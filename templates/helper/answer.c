/* The position if neither difference has a bit set, else $not_found, with no jump. */
FKS_INLINE int kw_fks_answer(int position, uint64_t difference, uint64_t another)
{
#if defined(__x86_64__) && defined(__GNUC__) && !defined(FKS_PORTABLE)
    __asm__("or {%2, %1|%1, %2}\n\tcmovne {%3, %0|%0, %3}"
            : "+r"(position), "+&r"(difference) : "re"(another), "r"($not_found) : "cc");
    return position;
#else
    return (difference | another) == 0 ? position : $not_found;
#endif
}
