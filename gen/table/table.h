/* The second stage: from a keyword set to the description of its table, whatever the layout. */
#ifndef TABLE_TABLE_H
#define TABLE_TABLE_H

#include "table/digest.h"
#include "table/hash.h"
#include "table/trie.h"

/* How a key leads to its slot. Layout fks has the first five. */
enum form {
    FORM_LENGTHS,
    FORM_LENGTHS_PACKED,
    FORM_EVEN,
    FORM_PACKED,
    FORM_SHARED,
    FORM_FLAT,
    FORM_CLASSIC,
    FORM_DIRECT,
    FORM_COUNT
};

struct bucket {
    uint32_t size;         /* keys */
    uint32_t start, width; /* its slots */
    uint32_t function;     /* which of the second-level functions */
};

struct table {
    const struct keyset *set;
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
    uint32_t *slots; /* each names a key, even if it is unused: the comparison settles it */
    uint32_t bucket_count, function_count, slot_count;

    uint64_t square_sum, square_bound; /* of the bucket sizes; the sum is below the bound */
    uint64_t first_draws, second_draws;

    struct trie trie; /* only if the longest match is asked for */
};

/* Builds and verifies the table. False, with an error in the source, if the layout refuses the set. */
bool table_build(struct table *table, const struct keyset *set, struct source *source);

/* Whether looking each key up, from its text, leads to its own position. */
bool table_verify(const struct table *table);

bool table_is_by_length(const struct table *table);

/* `bytes` is the size of the tables as emitted. */
void table_print_stats(const struct table *table, size_t bytes, FILE *stream);

#endif
