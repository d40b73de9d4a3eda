/* From a 64-bit fraction to one of m places. */
FKS_INLINE uint64_t fks_scale(uint64_t fraction, uint64_t m)
{
    return (fraction >> 32) * m >> 32;
}
