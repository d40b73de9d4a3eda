/*
 * The step before the two levels: from a key to the 32-bit numbers that they hash. Any function
 * that tells the keywords apart will do, since a lookup ends by comparing. So the cheap forms are
 * tried first, and the last is universal over every byte, which ends the search on every set.
 * templates/digest.c is the same arithmetic, as emitted.
 */
#ifndef TABLE_DIGEST_H
#define TABLE_DIGEST_H

#include "fks.h"
#include "set/keyset.h"
#include "table/random.h"

/* Each form gives a number, the fingerprint. */
enum digest_form {
    DIGEST_ENDS,     /* 32 bits: factor*first + tail */
    DIGEST_WORDS,    /* 64 bits: factor*first + last */
    DIGEST_DIGITS,   /* 64 bits: the dot product of the words' 16-bit digits, and the length */
    DIGEST_LOW_HALF, /* 32 bits of an integer key */
    DIGEST_INTEGER,  /* all 64 */
    DIGEST_OFFSET,   /* an integer key less the lowest one */
    DIGEST_RESIDUE,  /* an integer key mod p */
    DIGEST_DOT /* the textbook dot product mod p, of a string's bytes or an integer's digits */
};

enum digest_style { STYLE_FAST, STYLE_TEXTBOOK, STYLE_OFFSET };

/* The coefficients of DIGEST_DIGITS: four for each word, then the length's. */
enum { DIGEST_WORD_DIGITS = 4, DIGEST_HEAD_COEFFICIENTS = 9 };

/* Level one hashes x, and level two y. */
struct digits {
    uint32_t x, y;
};

struct digest {
    enum digest_form form;
    bool blurs; /* case is ignored by fks_blur, not by fks_fold */
    bool adds_length;
    bool adds_middle; /* keys over 16 bytes add the dot product of the bytes between their words */
    bool splits;      /* y is a hash of its own; otherwise y is x */
    uint64_t factor;  /* for DIGEST_OFFSET, the lowest key */
    uint64_t x_factor, y_factor; /* multiply-shift from a 64-bit fingerprint to x and y */
    unsigned x_shift;
    uint64_t *coefficients;
    size_t coefficient_count;
    size_t later_coefficients; /* where those of the middle start, or for DIGEST_DOT those of y */
    size_t draws;
};

/*
 * Draws until every key has digits of its own, and leaves them in `digits`. Calling again goes on
 * from digest->draws to another digest.
 */
void digest_draw(struct digest *digest, const struct keyset *set, enum digest_style style,
                 uint64_t seed, struct digits *digits);

struct digits digest_key(const struct digest *digest, const struct keyset *set,
                         const struct keyword *key);

/* Whether the fingerprint has 64 bits, to be cut down by x_factor. */
bool digest_is_wide(const struct digest *digest);

/* What a lookup compares: the key's words, folded if case is ignored. */
struct fks_words digest_words(const struct keyset *set, const struct keyword *key);

#endif
