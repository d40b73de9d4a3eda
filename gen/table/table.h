/* The construction, which turns a keyword set into a verified table. */
#ifndef TABLE_TABLE_H
#define TABLE_TABLE_H

#include "base/base.h"
#include "fks.h"
#include "set/set.h"

#include <stdbool.h>
#include <stdint.h>

/* ---- keys.c ---- */

/*
 * A set as its lookup reads it: in lower case if case is ignored, and in UTF-16LE if the keys are
 * utf16. In such a set a key's `length` counts units, which have one byte or two.
 */

/* The set itself, where that would change nothing. */
const struct keyset *units_of(const struct keyset *set);

/* How many bytes this many units take. */
static inline size_t units_size(const struct keyset *set, size_t length)
{
    return length << set->settings.is_utf16;
}

static inline uint32_t units_at(const struct keyset *set, const struct keyword *key, size_t i)
{
    return set->settings.is_utf16 ? (uint32_t)bytes_load2(key->text + 2 * i)
                                  : (unsigned char)key->text[i];
}

/* Whether some unit is past ASCII and has 16 bits, so that the keyword's text is no use for it. */
bool units_are_wide(const struct keyset *set);

/*
 * A key as the 64-bit words that a lookup reads from it. With its length, `count` words determine a
 * key of up to 8*count bytes. templates/lookup/read.c holds the same reading, as emitted.
 */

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

/* ---- digest.c ---- */

/*
 * A digest is the step before the two levels: from a key to the numbers that they hash. Any function
 * that tells the keywords apart will do, since a lookup ends by comparing.
 */

/* A wide form gives a sum of 64 bits, of which x takes the top. */
enum digest_form {
    DIGEST_ENDS,    /* 2*head + tail, and perhaps a window between them */
    DIGEST_PAIR,    /* wide: factor * (2*word0 + word1) */
    DIGEST_WORDS,   /* wide: a multiple of each word */
    DIGEST_FRONT,   /* twice the first 4 bytes, and the next 4 */
    DIGEST_WINDOWS, /* 2*first + second, of two windows of 4 bytes */
    DIGEST_BYTES,   /* 16 bits: a polynomial in the units */
    DIGEST_PICKED,  /* the first unit, the last, and those at a few places, each shifted */
    DIGEST_DOT,     /* the textbook dot product mod p of the units, which is universal */

    DIGEST_LOW_HALF,     /* 32 bits of an integer key */
    DIGEST_PRODUCT,      /* wide: a multiple of all 64 */
    DIGEST_RESIDUE,      /* the key mod p */
    DIGEST_OFFSET,       /* the key less the lowest one */
    DIGEST_SMALL_PRODUCT /* 16 bits: the top of a multiple of its halves */
};

enum { WINDOW_BYTES = 4, MOST_PLACES = 6 };

/* Level one hashes x, and level two y. */
struct xy {
    uint32_t x, y;
};

/* Where the keys of one length are read: the bytes that windows start at, or the units picked. */
struct places {
    uint16_t at[MOST_PLACES];
};

struct digest {
    enum digest_form form;
    size_t word_count; /* that the lookup reads; 0 for a lookup that reads no words */
    bool by_length;    /* x is the length, and y tells apart only the keys of one length */
    bool splits;       /* y is a hash of its own; otherwise y is x */
    bool blurs;        /* case is ignored by setting bit 5 of every byte, not by folding */
    bool spreads;      /* each word's top half is XORed into its bottom */
    bool has_16_bits;  /* DIGEST_PICKED is cut to that many, and not to 32 */
    uint64_t factors[MOST_WORDS]; /* by word; for DIGEST_OFFSET, the lowest key */
    uint64_t length_factor;       /* or 0 */
    uint64_t middle_factor;       /* of the bytes between a long key's ends, or 0 */
    struct places *places;        /* by length, or NULL */
    size_t place_count;           /* of DIGEST_PICKED, beside the first unit and the last */
    uint64_t *coefficients;       /* of DIGEST_DOT: longest + 1 for x, and then as many for y */
    size_t coefficient_count;
    size_t draws;
};

/* How far DIGEST_PICKED shifts its nth unit. The first and the last unit are numbers 0 and 1. */
unsigned digest_shift(const struct digest *digest, size_t nth);

struct xy digest_key(const struct digest *digest, const struct keyset *set,
                     const struct keyword *key);

/* ---- hash.c ---- */

/* SplitMix64. Its results are the same on every machine, which rand()'s are not. */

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

/* One member of a universal family, evaluated as the emitted code evaluates it. */

/* The small schemes take an x of 16 bits, and need no arithmetic wider than 32. */
enum scheme {
    SCHEME_SCALED,         /* Carter-Wegman: floor(((a*x + b) mod p) * m / p), without dividing */
    SCHEME_MODULO,         /* Carter-Wegman as published: ((a*x + b) mod p) mod m */
    SCHEME_MULTIPLY_SHIFT, /* floor((a*x mod 2^64) * m / 2^64), for an odd a */
    SCHEME_SHIFT_32,       /* floor((a*x mod 2^32) * m / 2^32) */
    SCHEME_SMALL_SCALED,
    SCHEME_SMALL_MODULO,
    SCHEME_SMALL_SHIFT /* floor((a*x mod 2^16) * m / 2^16) */
};

struct hash {
    enum scheme scheme;
    uint64_t a, b, p;
    struct fks_pair fractions;
};

/* 2^32 + 15 and 2^16 + 1 lie above every x. With 2^32 - 5, a*x + b fits in 64 bits. */
uint64_t hash_prime(enum scheme scheme);

struct hash hash_make(enum scheme scheme, uint64_t a, uint64_t b, uint64_t p);
struct hash hash_draw(enum scheme scheme, struct random *random);

static inline uint32_t hash_slot(const struct hash *hash, uint32_t x, uint32_t m)
{
    if (hash->scheme == SCHEME_SCALED)
        return (uint32_t)fks_scale(fks_carter_wegman(hash->fractions, x), m);
    if (hash->scheme == SCHEME_MULTIPLY_SHIFT)
        return (uint32_t)fks_scale(hash->a * x, m);
    if (hash->scheme == SCHEME_SHIFT_32)
        return (uint32_t)((hash->a * x & UINT32_MAX) * m >> 32);
    const uint64_t sum = hash->a * x + hash->b;
    if (hash->scheme == SCHEME_MODULO || hash->scheme == SCHEME_SMALL_MODULO)
        return (uint32_t)(sum % hash->p % m);
    const uint64_t fraction = hash->scheme == SCHEME_SMALL_SCALED ? sum - (sum >> 16) : sum;
    return (uint32_t)((fraction & UINT16_MAX) * m >> 16);
}

/* The slot by the scheme's formula, which hash_slot's short cuts miss now and then. */
uint32_t hash_exact_slot(const struct hash *hash, uint32_t x, uint32_t m);

/* ---- trie.c ---- */

/*
 * The tree of the keywords' prefixes, for the longest match. Its nodes are interleaved in one
 * array: a node's child for a byte lies at the node's base plus the byte's class.
 */

enum { TRIE_ROOT = 1 };

struct trie_node {
    uint32_t parent; /* 0 for the root, and for a cell that is no node */
    uint32_t base;
    uint32_t key, depth; /* the node spells the first `depth` bytes of this key */
    bool ends_key;
};

struct trie {
    uint32_t classes[256]; /* from 1; 0 for a byte that no key has */
    uint32_t class_count;  /* with class 0 */
    struct trie_node *nodes;
    uint32_t node_count;
    uint32_t cell_count; /* no base and class reach past this; cells after the nodes are empty */
};

/* Leaves the tree without nodes for a set whose tree would dwarf its text. */
void trie_build(struct trie *trie, const struct keyset *set);

/* Whether each key leads to a node that ends it. */
bool trie_verify(const struct trie *trie, const struct keyset *set);

/* ---- table.c ---- */

/* The description of a set's table, whatever the layout. */

/* How a lookup reads and compares a key, by the name that --stats prints. */
enum lookup {
    LOOKUP_EMPTY,
    LOOKUP_WORDS,
    LOOKUP_PADDED,
    LOOKUP_BYTES,
    LOOKUP_PLAIN,
    LOOKUP_INTEGER,
    LOOKUP_COUNT
};

/* How x leads to a slot. Each has a template of its name in templates/place. */
enum form {
    FORM_LENGTHS,
    FORM_EVEN,
    FORM_SHARED,
    FORM_SMALL,
    FORM_FLAT,
    FORM_PICKED,
    FORM_CLASSIC,
    FORM_DIRECT,
    FORM_COUNT
};

extern const char *const lookup_names[LOOKUP_COUNT], *const form_names[FORM_COUNT];

struct bucket {
    uint32_t size;         /* keys */
    uint32_t start, width; /* its slots */
    uint32_t function;     /* which of the second-level functions */
};

struct table {
    const struct keyset *input;
    const struct keyset *set; /* the same in the units that the lookup reads */
    enum lookup lookup;
    const char *lookup_template; /* its name in templates/lookup */
    enum form form;
    bool compares_by_loads; /* a plain lookup does, in place of memcmp, in gperf's stand-in */
    bool stores_words;      /* a lookup compares against a copy of each key's words, not its text */
    struct digest digest;

    /* With no level x is the slot, with one `first` gives the slot, and with two the bucket. */
    unsigned levels;
    enum scheme scheme;
    struct hash first;
    uint32_t least_length; /* where level one is the length, that of bucket 0 */
    struct bucket *buckets;
    struct hash *functions;
    uint32_t *slots; /* each holds a row: 1 for the set's first key, and 0 for none */
    uint32_t bucket_count, function_count, slot_count;

    uint64_t square_sum, square_bound; /* of the bucket sizes; the sum is below the bound */
    uint64_t first_draws, second_draws;

    struct trie trie; /* only if the longest match is asked for, and the set allows */
};

/* Whether looking each key up, from its text, leads to its own row. */
bool table_verify(const struct table *table);

/* `bytes` is the size of the tables as emitted. */
void table_print_stats(const struct table *table, size_t bytes, FILE *stream);

/* ---- build.c ---- */

/* Builds and verifies the table. False, with an error in the source, if the layout refuses the set. */
bool table_build(struct table *table, const struct keyset *set, struct source *source);

#endif
