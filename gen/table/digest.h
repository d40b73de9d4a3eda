/*
 * The step before the two levels: from a key to the numbers that they hash. Any function that tells
 * the keywords apart will do, since a lookup ends by comparing. templates/lookup holds the same
 * arithmetic, and tests/tables_test.sh holds the two together.
 */
#ifndef TABLE_DIGEST_H
#define TABLE_DIGEST_H

#include "table/words.h"

/* A wide form gives a sum of 64 bits, of which x takes the top. */
enum digest_form {
    DIGEST_ENDS,    /* 2*head + tail, and perhaps a window between them */
    DIGEST_PAIR,    /* wide: factor * (2*word0 + word1) */
    DIGEST_WORDS,   /* wide: a multiple of each word */
    DIGEST_FRONT,   /* twice the first 4 bytes, and the next 4 */
    DIGEST_WINDOWS, /* 2*first + second, of two windows of 4 bytes */
    DIGEST_BYTES,   /* 16 bits: a polynomial in the units */
    DIGEST_PICKS,   /* the same in a few of them */
    DIGEST_DOT,     /* the textbook dot product mod p of the units, which is universal */

    DIGEST_LOW_HALF,     /* 32 bits of an integer key */
    DIGEST_PRODUCT,      /* wide: a multiple of all 64 */
    DIGEST_RESIDUE,      /* the key mod p */
    DIGEST_OFFSET,       /* the key less the lowest one */
    DIGEST_SMALL_PRODUCT /* 16 bits: the top of a multiple of its halves */
};

/* Which list of forms search.c goes through. */
enum digest_style {
    STYLE_FAST,
    STYLE_BY_LENGTH,
    STYLE_PADDED,
    STYLE_SMALL_BY_LENGTH,
    STYLE_SMALL_DRAWN,
    STYLE_SMALL_FLAT,
    STYLE_PICKS,
    STYLE_TEXTBOOK,
    STYLE_OFFSET
};

enum { WINDOW_BYTES = 4, MOST_PICKS = 8, PICK_FACTOR = 31 };

/* Level one hashes x, and level two y. */
struct digits {
    uint32_t x, y;
};

/* Where the keys of one length are read: the bytes that windows start at, or the units picked. */
struct spots {
    uint16_t at[MOST_PICKS];
};

struct digest {
    enum digest_style style;
    enum digest_form form;
    size_t word_count; /* of table/words.h; 0 for a lookup that reads no words */
    bool by_length;    /* x is the length, and y tells apart only the keys of one length */
    bool splits;       /* y is a hash of its own; otherwise y is x */
    bool blurs;        /* case is ignored by setting bit 5 of every byte, not by folding */
    bool
        spreads; /* each word's top half is XORed into its bottom, where a product carries it far */
    uint64_t factors[MOST_WORDS]; /* by word; for DIGEST_OFFSET, the lowest key */
    uint64_t length_factor;       /* or 0 */
    uint64_t middle_factor;       /* of the bytes between a long key's ends, or 0 */
    struct spots *spots;          /* by length, or NULL */
    size_t pick_count;
    uint64_t *coefficients; /* of DIGEST_DOT: longest + 1 for x, and then as many for y */
    size_t coefficient_count;
    size_t draws;
};

bool digest_is_wide(enum digest_form form);

struct digits digest_key(const struct digest *digest, const struct keyset *set,
                         const struct keyword *key);

#endif
