/*
 * The step before the two levels: from a key to the 32-bit numbers that they hash. Any function
 * that tells the keywords apart will do, since a lookup ends by comparing. So the cheap forms are
 * tried first, and the last is universal over every byte, which ends the search on every set.
 * templates/digest holds the same arithmetic, and tests/tables_test.sh holds the two together.
 */
#ifndef TABLE_DIGEST_H
#define TABLE_DIGEST_H

#include "fks.h"
#include "table/random.h"
#include "table/words.h"

/* Each form gives a sum. The wide ones have 64 bits, of which x takes the top. */
enum digest_form {
    DIGEST_ENDS,     /* factor*head + tail */
    DIGEST_PAIR,     /* wide: factor * (2*word0 + word1) */
    DIGEST_WORDS,    /* wide: a multiple of each word */
    DIGEST_DIGITS,   /* wide: the dot product of the key's 16-bit digits and its length */
    DIGEST_LOW_HALF, /* 32 bits of an integer key */
    DIGEST_INTEGER,  /* wide: a multiple of all 64 */
    DIGEST_OFFSET,   /* an integer key less the lowest one */
    DIGEST_RESIDUE,  /* an integer key mod p */
    DIGEST_DOT, /* the textbook dot product mod p, of a string's bytes or an integer's digits */
    DIGEST_FORM_COUNT
};

enum digest_style {
    STYLE_FAST,
    STYLE_BY_LENGTH, /* x is the length, and y tells apart only the keys of one length */
    STYLE_TEXTBOOK,
    STYLE_OFFSET
};

/* The coefficients of DIGEST_DIGITS: four for each of two words, then the length's. */
enum { DIGEST_WORD_DIGITS = 4, DIGEST_HEAD_COEFFICIENTS = 9 };

/* Level one hashes x, and level two y. */
struct digits {
    uint32_t x, y;
};

struct digest {
    enum digest_style style;
    enum digest_form form;
    struct reading reading;
    bool blurs;  /* case is ignored by setting bit 5 of every byte, not by folding */
    bool splits; /* y is a hash of its own; otherwise y is x */
    uint64_t factors[MOST_WORDS]; /* 0 for a word left out; for DIGEST_OFFSET, the lowest key */
    uint64_t length_factor;       /* or 0 */
    size_t
        middle_after; /* a key longer than this adds the bytes between its ends; 0 if none does */
    uint64_t *coefficients;
    size_t coefficient_count;
    size_t later_coefficients; /* where those of the middle start, or for DIGEST_DOT those of y */
    size_t draws;
};

/*
 * Draws until every key has digits of its own, and leaves them in `digits`. The digest comes with
 * its style and its reading. Calling again goes on to another. Only STYLE_BY_LENGTH can give up.
 */
bool digest_draw(struct digest *digest, const struct keyset *set, uint64_t seed,
                 struct digits *digits);

struct digits digest_key(const struct digest *digest, const struct keyset *set,
                         const struct keyword *key);

/* The y of STYLE_BY_LENGTH for a text with these words, and no bytes between them that count. */
uint32_t digest_words(const struct digest *digest, const struct words *words);

bool digest_is_wide(const struct digest *digest);

#endif
