/*
 * A key as the 64-bit words that a lookup reads from it. With its length, `count` words determine a
 * key of up to 8*count bytes. templates/lookup/read.c holds the same reading, as emitted.
 */
#ifndef TABLE_WORDS_H
#define TABLE_WORDS_H

#include "table/units.h"

enum { WORD_BYTES = 8, MOST_WORDS = 4 };

/*
 * `head` holds the key's first 4 bytes and `tail` its last 4. A shorter key has its first two in
 * `head`, if it has two, and its last byte at the top of `tail`, unless its units have 16 bits.
 * Words 0 and 1 are the first and the last 8 bytes, or for a shorter key `head`, and `tail` at the
 * top. From 16 bytes on, words 2 and 3 hold the 8 bytes next to those. A word that stands alone
 * holds `head` and `tail`.
 */
struct words {
    uint64_t word[MOST_WORDS];
    uint32_t head, tail;
};

/* How many words all but a few of the set's keys need. */
size_t words_needed(const struct keyset *set, bool by_length);

/* Whether the lookup makes the loads of 1, 2 or 4 bytes: only if some keyword's length needs them. */
bool words_load(const struct keyset *set, size_t count, size_t size);

struct words words_of(const struct keyset *set, const struct keyword *key, size_t count);

/* How many bytes the words take from the start of a long key. */
size_t words_front(size_t count);

/* How many more words a long key has after those. The last may overlap those from its end. */
size_t words_between(const struct keyset *set, const struct keyword *key, size_t count);

/* Whether a key of this length is longer than `count` words. */
bool words_fall_short(const struct keyset *set, size_t length, size_t count);

#endif
