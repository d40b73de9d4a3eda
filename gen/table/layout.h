/*
 * A layout is one way to fill a struct table. To add one, write its file and its template, and
 * name it in table.c and in set/settings.
 */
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
    enum digest_style style;

    /* Why the layout cannot serve the set or its settings, or NULL. May itself be NULL. */
    const char *(*refuse)(const struct keyset *set);

    /* False, without a refusal, asks to be called again with fresh digits and streams. */
    bool (*fill)(struct build *build);
};

extern const struct layout layout_fks, layout_flat, layout_classic, layout_direct;

#endif
