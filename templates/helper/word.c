//@helper kw_fks_IN
/* Whether c is from `low` to `high`. It is an unsigned byte, or a vector of them. */
#define kw_fks_IN(c, low, high) ((c) - (low) <= (high) - (low))

//@helper kw_fks_IS_WORD
/* The bytes that make up a word. */
#define kw_fks_IS_WORD(c) ( \
        kw_fks_IN((c) | 0x20, 0x61, 0x7a) | /* the letters */ \ //@if word_has_letters
    $word_ranges
        0)

//@helper kw_fks_is_word
FKS_INLINE int kw_fks_is_word(char c)
{
    const unsigned byte = c & 0xff;
    return kw_fks_IS_WORD(byte);
}

//@helper kw_fks_starts_word
/* The bytes that may begin a word. */
FKS_INLINE int kw_fks_starts_word(char first)
{
    const unsigned c = first & 0xff;
    return (
        kw_fks_IN(c | 0x20, 0x61, 0x7a) | /* the letters */ //@if start_has_letters
    $start_ranges
        0);
}

//@helper kw_fks_word_length
/* The length of the word at s. A vector is loaded only where 16 bytes remain. */
FKS_INLINE size_t kw_fks_word_length(const char *s, size_t len)
{
//@if has_word_start
    size_t n = 1;
    if (len == 0 || !kw_fks_starts_word(*s))
        return 0;
//@else
    size_t n = 0;
//@end
//@if has_vectors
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
//@end
    while (n < len && kw_fks_is_word(s[n]))
        n++;
    return n;
}

