/* One member of a universal family, evaluated as the emitted code evaluates it. */
#ifndef TABLE_HASH_H
#define TABLE_HASH_H

#include "fks.h"
#include "table/random.h"

enum scheme {
    SCHEME_SCALED,        /* Carter-Wegman: floor(((a*x + b) mod p) * m / p), without dividing */
    SCHEME_MODULO,        /* Carter-Wegman as published: ((a*x + b) mod p) mod m */
    SCHEME_NARROW,        /* Carter-Wegman in 8 bytes: floor(((a*x + b) mod p) * m / 2^32) */
    SCHEME_MULTIPLY_SHIFT /* floor((a*x mod 2^64) * m / 2^64), for an odd a */
};

struct hash {
    enum scheme scheme;
    uint64_t a, b, p;
    struct fks_pair fractions;
};

/* The p in use: 2^32 + 15 lies above every x; with 2^32 - 5, a*x + b fits in 64 bits. */
uint64_t hash_prime(enum scheme scheme);

struct hash hash_make(enum scheme scheme, uint64_t a, uint64_t b, uint64_t p);
struct hash hash_draw(enum scheme scheme, struct random *random);

static inline uint32_t hash_slot(const struct hash *hash, uint32_t x, uint32_t m)
{
    if (hash->scheme == SCHEME_SCALED)
        return (uint32_t)fks_scale(fks_carter_wegman(hash->fractions, x), m);
    if (hash->scheme == SCHEME_MULTIPLY_SHIFT)
        return (uint32_t)fks_scale(fks_multiply_shift(hash->a, x), m);
    const uint64_t residue = (hash->a * x + hash->b) % hash->p;
    return (uint32_t)(hash->scheme == SCHEME_NARROW ? residue * m >> 32 : residue % m);
}

/* The slot by the scheme's formula. hash_slot's short cuts miss it about once in 2^32/m keys. */
uint32_t hash_exact_slot(const struct hash *hash, uint32_t x, uint32_t m);

#endif
