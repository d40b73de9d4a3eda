//@if has_lookup has_fractions
/* Each hash function h is Carter-Wegman: with m slots, h(x) = floor(((a*x + b) mod p) * m / p). */
#define kw_fks_p $prime
//@end
//@helper fks_pair FKS_PAIR fks_carter_wegman
/* h.a and h.b are a/p and b/p times 2^64, so h.a*x + h.b wraps to ((a*x + b) mod p)/p likewise. */
struct fks_pair { uint64_t a, b; };
#define kw_fks_FRACTION(n, p) \
    ((n) * (0xffffffffffffffff / (p)) + ((n) * (0xffffffffffffffff % (p) + 1) + (p) - 1) / (p))
#define FKS_PAIR(a, b, p) {kw_fks_FRACTION(a, p), kw_fks_FRACTION(b, p)}
#define fks_carter_wegman(h, x) ((h).a * (x) + (h).b)

//@helper

//@helper kw_fks_multiply_shift
/* Each hash function h is multiply-shift: with m slots, h(x) = floor((a*x mod 2^64) * m / 2^64). */
#define kw_fks_multiply_shift(a, x) ((a) * (x))

//@helper fks_scale
/* From a 64-bit fraction to one of m places. */
FKS_INLINE uint64_t fks_scale(uint64_t fraction, uint64_t m)
{
    return (fraction >> 32) * m >> 32;
}

//@helper kw_fks_multiply
/* All 32 bits of a product. For an AVR, gcc would call its library. */
FKS_INLINE uint32_t kw_fks_multiply(uint16_t a, uint16_t b)
{
    uint32_t product = a;
#if defined(__AVR_HAVE_MUL__) && !defined(__clang__) && !defined(FKS_PORTABLE)
    __asm__("mul %A1, %A2\n\tmovw %A0, r0\n\tmul %B1, %B2\n\tmovw %C0, r0\n\t"
            "mul %A1, %B2\n\tadd %B0, r0\n\tadc %C0, r1\n\tclr r1\n\tadc %D0, r1\n\t"
            "mul %B1, %A2\n\tadd %B0, r0\n\tadc %C0, r1\n\tclr r1\n\tadc %D0, r1"
            : "=&r"(product) : "r"(a), "r"(b));
#else
    product *= b;
#endif
    return product;
}

//@helper kw_fks_times
/* a*b mod 2^32, again with no library. */
FKS_INLINE uint32_t kw_fks_times(uint32_t a, uint32_t b)
{
#ifdef __AVR_HAVE_MUL__
    const uint16_t a0 = a & 0xffff, a1 = FKS_CAST(uint16_t, a >> 16);
    const uint16_t b0 = b & 0xffff, b1 = FKS_CAST(uint16_t, b >> 16);
    return kw_fks_multiply(a0, b0) + (FKS_CAST(uint32_t, a0 * b1 + a1 * b0) << 16);
#else
    return a * b;
#endif
}

//@helper kw_fks_spread
/* A product carries a bit only upwards, so this first copies the top half down. */
FKS_INLINE uint64_t kw_fks_spread(uint64_t word)
{
    return word ^ word >> 32;
}

