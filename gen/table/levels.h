/* The steps of the FKS construction, which the layouts put together in their own ways. */
#ifndef TABLE_LEVELS_H
#define TABLE_LEVELS_H

#include "table/layout.h"

struct member {
    uint32_t key, y;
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
void levels_end(struct levels *levels);

/*
 * Draws the first-level function once, and sorts the keys into buckets by it. False if the squares
 * of the bucket sizes reach table->square_bound, or the function is inexact on a key.
 */
bool levels_split(struct levels *levels);

/* Sorts the keys into the buckets that `bucket_of` names. False if the squares reach the bound. */
bool levels_sort(struct levels *levels);

/* Draws second-level functions for all buckets to choose from. */
void levels_draw_pool(struct build *build, uint32_t count);

/* Whether k keys thrown into `width` slots all land apart once in `odds` times or more. */
bool levels_are_likely_to_fit(uint32_t k, uint32_t width, uint64_t odds);

/* Returns `width` new slots at the end of the table, which all name key 0. */
uint32_t *levels_append_slots(struct levels *levels, uint32_t width);

/* Whether the function gives each of the bucket's keys a slot of its own among `width`, exactly. */
bool levels_separates(struct levels *levels, uint32_t bucket, const struct hash *function,
                      uint32_t width);

/* Draws from the bucket's own stream until a function separates it, or `most_draws` have failed. */
bool levels_draw(struct levels *levels, uint32_t bucket, uint32_t width, uint32_t most_draws,
                 struct hash *function);

/* Appends `width` slots to the table, and puts the bucket's keys there. */
void levels_place(struct levels *levels, uint32_t bucket, const struct hash *function,
                  uint32_t width);

/* The least power of two that is n or more. */
uint32_t power_of_two_from(uint64_t n);

#endif
