/* What the files of gen/table share among themselves. */
#ifndef TABLE_PRIVATE_H
#define TABLE_PRIVATE_H

#include "table/table.h"

/* ---- apart.c ---- */

/*
 * Fills in the digits of the keys, and returns how many of them differ. It gives up, with a lower
 * number, once more than `most_repeats` have repeated an earlier one.
 */
size_t apart_count(const struct digest *digest, const struct keyset *set,
                   const struct keyword *keys, size_t count, struct digits *digits,
                   size_t most_repeats);

/* ---- layout.c ---- */

/* A layout is one way to fill a struct table. build.c chooses among them. */

struct build {
    struct table *table;
    const struct digits *digits; /* by key */
    uint32_t count;
    struct random first_stream;
    uint64_t second_seed; /* bucket i draws from stream i of this seed */
    const char *refusal;  /* set by a layout that cannot hold the set: why, and what to do */
};

struct layout {
    enum form form;
    enum digest_style style;

    /* Why the layout cannot serve the set or its settings, or NULL. May itself be NULL. */
    const char *(*refuse)(const struct keyset *set);

    /* False, without a refusal, if these digits and streams gave no table. */
    bool (*fill)(struct build *build);
};

/* These get one try, since some sets are beyond them. */
extern const struct layout layout_lengths, layout_padded, layout_picked;
extern const struct layout layout_small_lengths, layout_small_drawn, layout_small_flat;

/* These are tried until they succeed, refuse, or run out of digests, which the second line never does. */
extern const struct layout layout_even, layout_shared, layout_flat;
extern const struct layout layout_classic, layout_classic_flat, layout_direct;

/* ---- levels.c ---- */

/* The steps of the FKS construction, which the layouts put together in their own ways. */

struct member {
    uint32_t row, y;
};

/* The keys of a build in the order of their buckets, and room for testing a function on them. */
struct levels {
    struct build *build;
    struct member *members;
    uint32_t *bucket_of;    /* by key */
    uint32_t *first_member; /* by bucket */
    uint32_t largest;       /* bucket size */
    uint64_t *marks;        /* by slot: the last test that filled it */
    uint64_t tests;
    size_t mark_capacity, slot_capacity;
};

/* Sets up the table's buckets, all empty. Before any split, bucket 0 holds every key. */
void levels_begin(struct levels *levels, struct build *build, uint32_t bucket_count);

/* The same for a drawn level one, with a power of two of buckets and at most `load` keys for each. */
void levels_begin_loaded(struct levels *levels, struct build *build, uint32_t load);

/* The same with a bucket for each length from table->least_length. levels_sort comes next. */
void levels_begin_by_length(struct levels *levels, struct build *build, uint32_t bucket_count);
void levels_end(struct levels *levels);

/* The same where one bucket held every key, so that its function is the table's only level. */
void levels_end_flat(struct levels *levels);

/*
 * Draws the first-level function once, and sorts the keys into buckets by it. False if the squares
 * of the bucket sizes reach table->square_bound, or the function is inexact on a key.
 */
bool levels_split(struct levels *levels);

/* Sorts the keys into the buckets that `bucket_of` names. False if the squares reach the bound. */
bool levels_sort(struct levels *levels);

/* Once the keys are sorted, gives each bucket a function of its own, with a = b = 0 for now. */
void levels_own_functions(struct table *table);

/* Whether k keys thrown into `width` slots all land apart once in `odds` times or more. */
bool levels_are_likely_to_fit(uint32_t k, uint32_t width, uint64_t odds);

/* Returns `width` new, empty slots at the end of the table. */
uint32_t *levels_append_slots(struct levels *levels, uint32_t width);

/*
 * Draws from the bucket's own stream until a function gives each of its keys a slot of its own among
 * `width`, exactly, and then appends those slots. False once `most_draws` have failed.
 */
bool levels_place(struct levels *levels, uint32_t bucket, uint32_t width, uint32_t most_draws,
                  struct hash *function);

/* The least power of two that is n or more. */
uint32_t power_of_two_from(uint64_t n);

/* ---- search.c ---- */

/* Finds a digest that tells a set's keys apart, by trying the cheap forms first. */

void search_begin(struct digest *digest, enum digest_style style);

/*
 * Draws until every key has digits of its own, and leaves them in `digits`. Calling again goes on
 * to another digest. False if the style has none left, which the textbook's never does.
 */
bool search_digest(struct digest *digest, const struct keyset *set, uint64_t seed,
                   struct digits *digits);

/* ---- spots.c ---- */

/*
 * Chooses where to read the keys of each length, so that those differ in x. False if it finds no
 * such places. `digits` is room for one a key.
 */
bool spots_choose(struct digest *digest, const struct keyset *set, struct digits *digits);

#endif
