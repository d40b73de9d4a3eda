/* One member of a universal family, evaluated as the emitted code evaluates it. */
#ifndef TABLE_HASH_H
#define TABLE_HASH_H

#include "fks.h"
#include "table/random.h"

/* The small schemes take an x of 16 bits, and need no arithmetic wider than 32. */
enum scheme {
    SCHEME_SCALED,         /* Carter-Wegman: floor(((a*x + b) mod p) * m / p), without dividing */
    SCHEME_MODULO,         /* Carter-Wegman as published: ((a*x + b) mod p) mod m */
    SCHEME_MULTIPLY_SHIFT, /* floor((a*x mod 2^64) * m / 2^64), for an odd a */
    SCHEME_SMALL_SCALED,
    SCHEME_SMALL_MODULO,
    SCHEME_SMALL_SHIFT /* floor((a*x mod 2^16) * m / 2^16) */
};

struct hash {
    enum scheme scheme;
    uint64_t a, b, p;
    struct fks_pair fractions;
};

/* 2^32 + 15 and 2^16 + 1 lie above every x. With 2^32 - 5, a*x + b fits in 64 bits. */
uint64_t hash_prime(enum scheme scheme);

struct hash hash_make(enum scheme scheme, uint64_t a, uint64_t b, uint64_t p);
struct hash hash_draw(enum scheme scheme, struct random *random);

static inline uint32_t hash_slot(const struct hash *hash, uint32_t x, uint32_t m)
{
    if (hash->scheme == SCHEME_SCALED)
        return (uint32_t)fks_scale(fks_carter_wegman(hash->fractions, x), m);
    if (hash->scheme == SCHEME_MULTIPLY_SHIFT)
        return (uint32_t)fks_scale(hash->a * x, m);
    const uint64_t sum = hash->a * x + hash->b;
    if (hash->scheme == SCHEME_MODULO || hash->scheme == SCHEME_SMALL_MODULO)
        return (uint32_t)(sum % hash->p % m);
    const uint64_t fraction = hash->scheme == SCHEME_SMALL_SCALED ? sum - (sum >> 16) : sum;
    return (uint32_t)((fraction & UINT16_MAX) * m >> 16);
}

/* The slot by the scheme's formula, which hash_slot's short cuts miss now and then. */
uint32_t hash_exact_slot(const struct hash *hash, uint32_t x, uint32_t m);

#endif
