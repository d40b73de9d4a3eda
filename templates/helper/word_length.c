/* Which bytes make up a word. The same expression tests one byte, or a vector of 16. */
#define kw_fks_IS_WORD(c) ($is_word)

/* The length of the run of word bytes at s. A vector is loaded only where 16 bytes remain. */
FKS_INLINE size_t kw_fks_word_length(const char *s, size_t len)
{
    size_t n = 0;
#if defined(__GNUC__) && !defined(FKS_PORTABLE) && !defined(FKS_NO_VECTOR)
#if defined(__x86_64__) && defined(__SSE2__)
    for (; len - n >= 16; n += 16) {
        unsigned char bytes __attribute__((__vector_size__(16)));
        char signs __attribute__((__vector_size__(16)));
        __typeof__(bytes == 0) inside;
        unsigned outside;
        __builtin_memcpy(&bytes, s + n, 16);
        inside = kw_fks_IS_WORD(bytes);
        __builtin_memcpy(&signs, &inside, 16);
        outside = FKS_CAST(unsigned, __builtin_ia32_pmovmskb128(signs)) ^ 0xffff;
        if (outside != 0)
            return n + FKS_CAST(unsigned, __builtin_ctz(outside));
    }
#elif defined(__AARCH64EL__) && defined(__ARM_NEON)
    for (; len - n >= 16; n += 16) {
        unsigned char bytes __attribute__((__vector_size__(16)));
        __typeof__(bytes == 0) outside;
        uint64_t halves[2];
        __builtin_memcpy(&bytes, s + n, 16);
        outside = ~kw_fks_IS_WORD(bytes);
        __builtin_memcpy(halves, &outside, 16);
        if ((halves[0] | halves[1]) != 0) {
            const size_t half = halves[0] == 0;
            return n + 8 * half + FKS_CAST(unsigned, __builtin_ctzll(halves[half])) / 8;
        }
    }
#endif
#endif
    for (; n < len; n++) {
        const unsigned byte = FKS_CAST(unsigned char, s[n]);
        if (!kw_fks_IS_WORD(byte))
            break;
    }
    return n;
}
