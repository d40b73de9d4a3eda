/* Ignores case well enough for hashing. It also confuses pairs such as [ and {. */
FKS_INLINE uint64_t kw_fks_blur(uint64_t word)
{
    return word | 0x2020202020202020;
}
