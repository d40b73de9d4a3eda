/* A layout is one way to fill a struct table. build.c chooses among them. */
#ifndef TABLE_LAYOUT_H
#define TABLE_LAYOUT_H

#include "table/table.h"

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

#endif
