//@if has_word1
/* Not 0 if the key differs from the text in its first 16 bytes. Those past its end do not count. */ //@if !has_word2
/* Not 0 if the key differs from the text in its first or last 16 bytes. */ //@if has_word2
FKS_INLINE uint64_t kw_fks_compare(
    const char *s, const char *text, const struct kw_fks_bucket *bucket)
{
    /* From `spare` bytes in, this has ones in as many of 16 bytes as the key has. */
    static const char ones[32] =
        "\377\377\377\377\377\377\377\377\377\377\377\377\377\377\377\377";
    const char *const s2 = s + bucket->rest, *const text2 = text + bucket->rest; //@if has_word2
#if defined(kw_fks_GNU) && defined(__x86_64__) && !defined(__arm64ec__) && \
    defined(__SSE2__) && !defined(FKS_NO_VECTOR)
    /* Two bytes differ unless they are equal, or are one letter in its two cases. */ //@if ignores_case
#define kw_fks_DIFFERS(a, b) (((a) != (b)) & ((((a) ^ 0x20) != (b)) | (((a) | 0x20) - 'a' > 25))) //@if ignores_case
    unsigned char key __attribute__((__vector_size__(16)));
    char signs __attribute__((__vector_size__(16)));
    __typeof__(key) keyword;
    __typeof__(key == 0) differs, mask;
    (void)kw_fks_load8; /* which only the code below may call */
    (void)kw_fks_differ; //@if ignores_case
    __builtin_memcpy(&key, s, 16);
    __builtin_memcpy(&keyword, text, 16);
    differs = $differs(key, keyword);
    __builtin_memcpy(&key, s2, 16); //@if has_word2
    __builtin_memcpy(&keyword, text2, 16); //@if has_word2
    differs |= $differs(key, keyword); //@if has_word2
    __builtin_memcpy(&mask, ones + bucket->spare, 16);
    differs &= mask;
    __builtin_memcpy(&signs, &differs, 16);
    return FKS_CAST(unsigned, __builtin_ia32_pmovmskb128(signs));
#else
    uint64_t front = $differ(kw_fks_load8(s), kw_fks_load8(text));
    uint64_t back = $differ(kw_fks_load8(s + 8), kw_fks_load8(text + 8));
    front |= $differ(kw_fks_load8(s2), kw_fks_load8(text2)); //@if has_word2
    back |= $differ(kw_fks_load8(s2 + 8), kw_fks_load8(text2 + 8)); //@if has_word2
    return (front & bucket->mask) | (back & kw_fks_load8(ones + bucket->spare + 8));
#endif
}
//@end

/* The keyword's index, or -1. 16 bytes at s must be readable. Those past the key are masked. */
FKS_INLINE int kw_fks_lookup_padded(const char *s, size_t len)
{
    const size_t level1 = $length_bucket;
    const struct kw_fks_bucket *const bucket = &kw_fks_table.buckets[level1];

    /* Read the key and make x, which differs for any two keywords of one length. */
//@if digest_front
    const uint64_t front = $fold(kw_fks_load8(s)) & bucket->mask;
    const uint64_t x = (2 * front + (front >> 32)) & 0xffffffff;
//@else
    const uint64_t first = $fold(kw_fks_load4(s + bucket->first));
    const uint64_t second = $fold(kw_fks_load4(s + bucket->second));
    const uint64_t x = (2 * first + second) & bucket->mask & 0xffffffff;
//@end

    /* Find the only keyword that can match, and compare. */
    const uint64_t level2 = $hash(bucket->h, x) >> bucket->shift;
    const uint64_t slot = bucket->start + level2, row = kw_fks_table.rows[slot];
    const char *const text = kw_fks_text + kw_fks_table.offsets[slot];
//@if has_word1
    const uint64_t difference = kw_fks_compare(s, text, bucket);
//@else
    const uint64_t unmasked = $differ(kw_fks_load8(s), kw_fks_load8(text));
    const uint64_t difference = unmasked & bucket->mask;
//@end
//@if has_long_keys
    if (FKS_RARELY((difference | bucket->is_short) == 0))
        return kw_fks_match_text(s, len, text, row);
//@end
    return kw_fks_answer(row, difference, 0);
}

//@helper kw_fks_scan_end
$linkage int kw_scan($parameters, size_t *length)$noexcept; //@if is_static

/* The lookup reads 16 bytes, so the end of the text is scanned in a copy. A NUL ends any word. */
#ifdef kw_fks_GNU
__attribute__((__cold__))
#endif
FKS_OUT_OF_LINE int kw_fks_scan_end(const char *s, size_t len, size_t *length)
{
    char copy[16];
    size_t i;
    for (i = 0; i < sizeof copy; i++)
        copy[i] = i < len ? s[i] : '\0';
    return kw_scan(copy, sizeof copy, length);
}
