/* The description of a set's table, whatever the layout. */
#ifndef TABLE_TABLE_H
#define TABLE_TABLE_H

#include "table/digest.h"
#include "table/hash.h"
#include "table/trie.h"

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

/* How x leads to a slot: templates/place/NAME.c. */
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
    enum form form;
    bool stores_words; /* a lookup compares against a copy of each key's words, not its text */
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

#endif
