/*
 * A key as the 64-bit words that a lookup reads from it. With its length, `count` words determine a
 * key of up to 8*count bytes. templates/lookup/words.c holds the same reading, as emitted.
 */
#ifndef TABLE_WORDS_H
#define TABLE_WORDS_H

#include "set/keyset.h"

enum { WORD_BYTES = 8, MOST_WORDS = 4 };

struct reading {
    size_t count; /* of words */
    bool mixes;   /* the loads from the key's end are joined by XOR, which takes no shifts */
    bool may_mix; /* the set allows that, and the search for a digest decides */
};

/*
 * With k the largest of 1, 2, 4 and 8 that fits in the key, word 0 holds its first k bytes, and
 * word 1 its last k bytes at the top. If the reading mixes, word 1 is instead the XOR of each load
 * from the end that fits. That loses nothing, as a shorter load repeats only the top of a longer
 * one. From 16 bytes on, words 2 and 3 hold the 8 bytes next to those. A word that stands alone
 * holds `head` and `tail`, which are the same for a k of up to 4.
 */
struct words {
    uint64_t word[MOST_WORDS];
    uint32_t head, tail;
};

/* Two words, or if the reading is fitted, as many as all but a few of the set's keys need. */
struct reading words_plan(const struct keyset *set, bool is_fitted, bool by_length);

/* Whether the lookup makes the loads of 1, 2 or 4 bytes: only if some keyword's length needs them. */
bool words_load(const struct keyset *set, struct reading reading, size_t size);

/* In lower case if the set ignores case. */
struct words words_of(const struct keyset *set, const struct keyword *key, struct reading reading);

/* How many bytes the words take from the start of a long key. */
size_t words_front(struct reading reading);

#endif
