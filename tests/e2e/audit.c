/*
 * Runs the lookup of table.c on the a, b and p that it prints, in plain wide integers in place of
 * the division-free arithmetic. Every key must still reach its own slot. SKEW spoils a.
 */
#include "fks.h"

#include "driver.h"

__extension__ typedef unsigned __int128 wide;

struct printed {
    uint64_t a, b, p;
};

enum { SMALL_PRIME = 65537 };

static uint64_t modulus, residue;
static int evaluations;

/* residue/p as a 64-bit fraction, rounded down. Its top k bits are floor(residue * 2^k / p). */
static uint64_t exact_fraction(struct printed function, uint64_t x)
{
    require(0 < function.a && function.a < function.p && function.b < function.p && x < function.p,
            "audit", "not a Carter-Wegman function of x");
    modulus = function.p;
    residue = (uint64_t)(((wide)(function.a + SKEW) * x + function.b) % modulus);
    evaluations++;
    return (uint64_t)(((wide)residue << 64) / modulus);
}

/* A lookup scales only the fraction that it computed last. */
static inline uint64_t exact_scale(uint64_t fraction, uint64_t m)
{
    require(fraction == (uint64_t)(((wide)residue << 64) / modulus), "audit", "a stale fraction");
    return (uint64_t)((wide)residue * m / modulus);
}

/* Stands in for kw_fks_hash of the byte-wise lookup. */
static inline uint16_t exact_slot(uint16_t a, uint16_t b, uint16_t x, uint16_t m)
{
    return (uint16_t)exact_scale(exact_fraction((struct printed){a, b, SMALL_PRIME}, x), m);
}

#undef FKS_PAIR
/* clang-format off */
#define FKS_PAIR(a, b, p) {a, b, p}
/* clang-format on */
#define fks_pair printed
#define fks_carter_wegman exact_fraction
#define fks_scale exact_scale
#include "table.c" // NOLINT(bugprone-suspicious-include)

int main(void)
{
    for (int i = 0; i < KW_COUNT; i++) {
#if defined(PADDED)
        char padded[KW_MAX_LENGTH + FKS_PADDING] = {0};
        memcpy(padded, kw_key(i), kw_key_length(i));
        require(kw_lookup_padded(padded, kw_key_length(i)) == i, "audit",
                "a key is in another slot");
#elif defined(KW_MAX_LENGTH)
        require(kw_lookup(kw_key(i), kw_key_length(i)) == i, "audit", "a key is in another slot");
#else
        require(kw_lookup(kw_key(i)) == i, "audit", "a key is in another slot");
#endif
    }
    require(evaluations == LEVELS * KW_COUNT, "audit", "a level was not recomputed");
    for (uint64_t divisor = 2; divisor * divisor <= modulus; divisor++)
        require(modulus % divisor != 0, "audit", "p is not prime");
    return 0;
}
