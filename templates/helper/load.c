//@helper kw_fks_LOAD
/* The bytes at s as a little-endian number. Copying a struct of chars takes one load. */
#if (defined(__BYTE_ORDER__) && __BYTE_ORDER__ == 1234) || defined(_WIN32)
#define kw_fks_LOAD(type) \
    typedef struct { char each[sizeof(type)]; } bytes; \
    union { bytes text; type number; } both; \
    both.text = *FKS_CAST(const bytes *, FKS_CAST(const void *, s)); \
    return both.number
#else
#define kw_fks_LOAD(type) \
    uint64_t number = 0, n = sizeof(type); \
    while (n > 0) number = number << 8 | (s[--n] & 0xff); \
    return number
#endif
//@helper kw_fks_load1
FKS_INLINE uint64_t kw_fks_load1(const char *s) { return *s & 0xff; }
//@helper kw_fks_load2
FKS_INLINE uint64_t kw_fks_load2(const char *s) { kw_fks_LOAD(uint16_t); }
//@helper kw_fks_load4
FKS_INLINE uint64_t kw_fks_load4(const char *s) { kw_fks_LOAD(uint32_t); }
//@helper kw_fks_load8
FKS_INLINE uint64_t kw_fks_load8(const char *s) { kw_fks_LOAD(uint64_t); }
//@helper kw_fks_xor
#define kw_fks_xor(word, keyword) ((word) ^ (keyword)) /* the bits in which they differ */
//@helper

//@helper kw_fks_short_length
/* The length of a string, counted no further than one past the longest keyword. */
FKS_INLINE size_t kw_fks_short_length(const char *s)
{
    size_t len = 0;
    while (len != KW_MAX_LENGTH + 1L && s[len] != '\0')
        len++;
    return len;
}

