/*
 * Runs the lookup of table.c on the a, b and p that it prints, in plain wide integers, and holds
 * each bucket and slot to what the runtime's division-free arithmetic gives. SKEW spoils a.
 */
#include "fks.h"

#include "driver.h"

__extension__ typedef unsigned __int128 wide;

struct printed {
    uint64_t a, b, p;
};

static uint64_t modulus, shortcut;
static int evaluations;

static uint64_t residue(struct printed function, uint64_t x)
{
    const struct fks_pair pair = FKS_PAIR(function.a, function.b, function.p);
    require(0 < function.a && function.a < function.p && function.b < function.p && x < function.p,
            "audit", "not a Carter-Wegman function of x");
    modulus = function.p;
    shortcut = fks_carter_wegman(pair, x);
    return (uint64_t)(((wide)(function.a + SKEW) * x + function.b) % function.p);
}

static size_t reduce(uint64_t r, uint64_t m, size_t by_shortcut)
{
    const size_t exact = (size_t)((wide)r * m / modulus);
    require(exact == by_shortcut, "audit", "the runtime disagrees with the printed constants");
    evaluations++;
    return exact;
}

static inline size_t exact_top(uint64_t r, int bits)
{
    return reduce(r, UINT64_C(1) << bits, fks_top(shortcut, bits));
}

static inline size_t exact_scale(uint64_t r, uint64_t m)
{
    return reduce(r, m, fks_scale(shortcut, m));
}

#undef FKS_PAIR
/* clang-format off */
#define FKS_PAIR(a, b, p) {a, b, p}
/* clang-format on */
#define fks_pair printed
#define fks_carter_wegman residue
#define fks_top exact_top
#define fks_scale exact_scale
#include "table.c" // NOLINT(bugprone-suspicious-include)

int main(void)
{
    for (int i = 0; i < KW_COUNT; i++) {
#ifdef KW_MAX_LENGTH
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
