/* 1, 2, 4 or 8 bytes as a little-endian number, on any machine. */
FKS_INLINE uint64_t fks_load(const char *s, size_t size)
{
    uint64_t word = 0;
#if defined(__BYTE_ORDER__) && __BYTE_ORDER__ == 1234 && defined(__GNUC__) && !defined(FKS_PORTABLE)
    __builtin_memcpy(&word, s, size);
#else
    while (size > 0)
        word = word << 8 | (s[--size] & 0xff);
#endif
    return word;
}
