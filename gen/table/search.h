/* Finds a digest that tells a set's keys apart, by trying the cheap forms first. */
#ifndef TABLE_SEARCH_H
#define TABLE_SEARCH_H

#include "table/digest.h"

void search_begin(struct digest *digest, enum digest_style style);

/*
 * Draws until every key has digits of its own, and leaves them in `digits`. Calling again goes on
 * to another digest. False if the style has none left, which the textbook's never does.
 */
bool search_digest(struct digest *digest, const struct keyset *set, uint64_t seed,
                   struct digits *digits);

#endif
