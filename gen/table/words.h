/*
 * A key as the 64-bit words that a lookup reads from it. With its length, `count` words determine a
 * key of up to 8*count bytes. templates/key holds the same reading, as emitted.
 */
#ifndef TABLE_WORDS_H
#define TABLE_WORDS_H

#include "set/keyset.h"

enum { WORD_BYTES = 8, MOST_WORDS = 4 };

/*
 * With k the largest of 1, 2, 4 and 8 that fits in the key, word 0 holds its first k bytes, and
 * word 1 its last k bytes at the top. From 16 bytes on, words 2 and 3 hold the 8 bytes next to
 * those. A word that stands alone holds `head` and `tail`, which are the same for a k of up to 4.
 */
struct words {
    uint64_t word[MOST_WORDS];
    uint32_t head, tail;
};

/* In lower case if the set ignores case. */
struct words words_of(const struct keyset *set, const struct keyword *key, size_t count);

/* How many words a table that stores them keeps for each key. */
size_t words_to_store(const struct keyset *set);

/* Whether so few keys are longer than `count` words that they may take a slower path. */
bool words_cover_most(const struct keyset *set, size_t count);

#endif
