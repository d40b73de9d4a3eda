/* SplitMix64. Its results are the same on every machine, which rand()'s are not. */
#ifndef TABLE_RANDOM_H
#define TABLE_RANDOM_H

#include <stdbool.h>
#include <stdint.h>

struct random {
    uint64_t state;
};

/* Streams for different purposes or indices are unrelated, so one can change without the others. */
struct random random_stream(uint64_t seed, uint64_t index);
uint64_t random_next(struct random *random);

/* Uniform from 0 to bound - 1. */
uint64_t random_below(struct random *random, uint64_t bound);

/* Reports a failure. */
bool random_seed_from_system(uint64_t *seed);

#endif
