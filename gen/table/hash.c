/* Draws hash functions from the universal families, and makes the random numbers to draw them by. */
#include "table/table.h"

uint64_t random_next(struct random *random)
{
    uint64_t z = random->state += UINT64_C(0x9e3779b97f4a7c15);
    z = (z ^ z >> 30) * UINT64_C(0xbf58476d1ce4e5b9);
    z = (z ^ z >> 27) * UINT64_C(0x94d049bb133111eb);
    return z ^ z >> 31;
}

struct random random_stream(uint64_t seed, uint64_t index)
{
    struct random random = {seed};
    random.state = random_next(&random) ^ index;
    random.state = random_next(&random);
    return random;
}

uint64_t random_below(struct random *random, uint64_t bound)
{
    const uint64_t uneven = (0 - bound) % bound; /* 2^64 mod bound */
    uint64_t number;
    do
        number = random_next(random);
    while (number < uneven);
    return number % bound;
}

bool random_seed_from_system(uint64_t *seed)
{
    return host_random(seed) || fail_system("read", "the system's random numbers");
}

uint64_t hash_prime(enum scheme scheme)
{
    if (scheme == SCHEME_SMALL_SCALED || scheme == SCHEME_SMALL_MODULO)
        return 65537;
    return scheme == SCHEME_SCALED ? UINT64_C(4294967311) : UINT64_C(4294967291);
}

struct hash hash_make(enum scheme scheme, uint64_t a, uint64_t b, uint64_t p)
{
    struct hash hash = {.scheme = scheme, .a = a, .b = b, .p = p};
    if (scheme == SCHEME_SCALED)
        hash.fractions = (struct fks_pair)FKS_PAIR(a, b, p);
    return hash;
}

struct hash hash_draw(enum scheme scheme, struct random *random)
{
    if (scheme == SCHEME_MULTIPLY_SHIFT)
        return hash_make(scheme, random_next(random) | 1, 0, 0);
    if (scheme == SCHEME_SHIFT_32)
        return hash_make(scheme, (random_next(random) & UINT32_MAX) | 1, 0, 0);
    if (scheme == SCHEME_SMALL_SHIFT)
        return hash_make(scheme, (random_next(random) & UINT16_MAX) | 1, 0, 0);
    /* A small function leaves out the one number below p that 16 bits cannot hold. */
    const uint64_t p = hash_prime(scheme), limit = p - (p == UINT16_MAX + 2);
    const uint64_t a = 1 + random_below(random, limit - 1);
    return hash_make(scheme, a, random_below(random, limit), p);
}

uint32_t hash_exact_slot(const struct hash *hash, uint32_t x, uint32_t m)
{
    if (hash->scheme == SCHEME_SCALED || hash->scheme == SCHEME_SMALL_SCALED) {
        /* a*x can pass 64 bits, so x goes in by halves. */
        const uint64_t high = hash->a * (x >> 16) % hash->p;
        const uint64_t residue = ((high << 16) + hash->a * (x & 0xffff) + hash->b) % hash->p;
        return (uint32_t)(residue * m / hash->p);
    }
    if (hash->scheme == SCHEME_MULTIPLY_SHIFT) {
        const uint64_t product = hash->a * x;
        return (uint32_t)(((product >> 32) * m + ((product & 0xffffffff) * m >> 32)) >> 32);
    }
    return hash_slot(hash, x, m);
}
