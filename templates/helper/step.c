//@helper kw_fks_word_step
/* Which of the bytes c are ASCII that a word may have. `lower` is c with the bit 0x20 set. */
#define kw_fks_IS_WORD(c, lower) ( \
    $word_ranges
    0)

/* How many bytes at s belong to a word, of the kw_fks_STEP that this reads. */
#if defined(kw_fks_GNU) && !defined(FKS_NO_VECTOR) && \
    ((defined(__x86_64__) && defined(__SSE2__) && !defined(__arm64ec__)) || \
     (defined(__AARCH64EL__) && defined(__ARM_NEON)) || defined(__wasm_simd128__))
#define kw_fks_STEP 16
#define kw_fks_IN(c, low, high) ((c) - (low) <= (high) - (low)) //@if word_has_ascii
FKS_INLINE size_t kw_fks_word_step(const char *s)
{
    unsigned char bytes __attribute__((__vector_size__(16)));
    __typeof__(bytes == 0) inside;
#ifdef __ARM_NEON
    uint64_t signs[2];
#else
    char signs __attribute__((__vector_size__(16)));
#endif
    (void)kw_fks_load8; /* which only the code below may call */
    __builtin_memcpy(&bytes, s, 16);
    inside = kw_fks_IS_WORD(bytes, bytes | 0x20); //@if !word_has_high
    inside = (bytes > 0x7f) | kw_fks_IS_WORD(bytes, bytes | 0x20); //@if word_has_high
    __builtin_memcpy(&signs, &inside, 16);
#if defined(__ARM_NEON)
    if (~(signs[0] & signs[1]) == 0)
        return 16;
    return (~signs[0] == 0) * 8U + FKS_CAST(unsigned, __builtin_ctzll(~signs[~signs[0] == 0])) / 8;
#elif defined(__wasm_simd128__)
    return FKS_CAST(unsigned, __builtin_ctz(~__builtin_wasm_bitmask_i8x16(signs)));
#else
    return FKS_CAST(unsigned, __builtin_ctz(~FKS_CAST(unsigned, __builtin_ia32_pmovmskb128(signs))));
#endif
}
#else
#define kw_fks_STEP 8
/* The first sum sets the top bit of the bytes from `low` up, and the second of those past `high`. */ //@if word_has_ascii
#define kw_fks_IN(c, low, high) (((c) + (128 - (low)) * each) & ~((c) + (127 - (high)) * each)) //@if word_has_ascii
FKS_INLINE size_t kw_fks_word_step(const char *s)
{
    const uint64_t each = 0x0101010101010101, bytes = kw_fks_load8(s);
    const uint64_t inside = kw_fks_IS_WORD(bytes & 0x7f * each, (bytes & 0x7f * each) | 0x20 * each);
    const uint64_t outside = (~inside | bytes) & 0x80 * each; //@if !word_has_high
    const uint64_t outside = ~(inside | bytes) & 0x80 * each; //@if word_has_high
    if (outside == 0)
        return 8;
    /* The borrow sets the low bit of each byte up to the first outside, and the product counts them. */
    return FKS_CAST(unsigned, ((outside - 1) & each) * each >> 56) - 1;
}
#endif

//@helper kw_fks_word_length
/* The length of the word at s, within the len that remain. */
//@each_unit
FKS_INLINE size_t kw_fks_word_length(const $any_unit *s, size_t len)
{
    size_t n = $word_start_length;
    if (len == 0 || !kw_fks_starts_word($unit_at(s))) //@if has_word_start
        return 0; //@if has_word_start
//@if has_steps
    for (; len - n >= kw_fks_STEP; n += kw_fks_STEP) {
        const size_t more = kw_fks_word_step(s + n);
        if (more < kw_fks_STEP)
            return n + more;
    }
//@end
    while (n < len && kw_fks_is_word($unit_at(s + n)))
        n++;
    return n;
}

//@helper kw_fks_padded_word_end
/* The length of the word at s, in text that has padding after a byte that no word has. */
FKS_INLINE size_t kw_fks_padded_word_end(const char *s)
{
    size_t n = $word_start_length, more;
    if (!kw_fks_starts_word(kw_fks_byte(s))) //@if has_word_start
        return 0; //@if has_word_start
    while ((more = kw_fks_word_step(s + n)) == kw_fks_STEP)
        n += kw_fks_STEP;
    return n + more;
}

