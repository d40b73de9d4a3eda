#ifndef TABLE_APART_H
#define TABLE_APART_H

#include "table/digest.h"

/*
 * Fills in the digits of the keys, and returns how many of them differ. It gives up, with a lower
 * number, once more than `most_repeats` have repeated an earlier one.
 */
size_t apart_count(const struct digest *digest, const struct keyset *set,
                   const struct keyword *keys, size_t count, struct digits *digits,
                   size_t most_repeats);

#endif
