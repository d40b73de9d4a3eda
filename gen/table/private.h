/* What the files of gen/table share among themselves. */
#ifndef TABLE_PRIVATE_H
#define TABLE_PRIVATE_H

#include "table/table.h"

/* gperf's stand-in gives every keyword a row as wide as the longest. */
enum { LONGEST_STAND_IN_KEY = 64 };

/* ---- search.c ---- */

/* A digest that has this many draws is universal, so it ends the search on every set. */
enum { ENDLESS_DRAWS = INT32_MAX };

/* A form of digest, and how often to draw its constants. A list ends with one that has no draws. */
struct candidate {
    enum digest_form form;
    uint32_t draws;
    bool has_window, spreads, splits;
};

/*
 * Draws until every key has an x and y of its own, and leaves them in `xys`. Calling again goes on
 * to another digest. False if the list has none left.
 */
bool search_digest(struct digest *digest, const struct candidate *candidates,
                   const struct keyset *set, uint64_t seed, struct xy *xys);

/* ---- layouts.c, layout_small.c and layout_shared.c ---- */

/* One attempt to fill a table. */
struct build {
    struct table *table;
    const struct xy *xys; /* by key */
    uint32_t count;
    struct random first_stream;
    uint64_t second_seed; /* bucket i draws from stream i of this seed */
    const char *refusal;  /* set by a layout that cannot hold the set: why, and what to do */
};

/* Each of these is false, with no refusal, if these numbers and random streams gave no table. */
bool fill_by_length(struct build *build);
bool fill_even(struct build *build);
bool fill_flat(struct build *build);
bool fill_classic(struct build *build);
bool fill_direct(struct build *build);
bool fill_shared(struct build *build);
bool fill_small_by_length(struct build *build);
bool fill_small_drawn(struct build *build);
bool fill_small_flat(struct build *build);

/* Why the setting `layout` cannot serve this set, and what to do. NULL if it may. */
const char *layout_refusal(const struct keyset *set);

/* ---- levels.c ---- */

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

#endif
