/*
 * A layout is one way to fill a struct table. To add one, write its file, and name it in table.c
 * and in set/settings.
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

    /* Sets how a lookup compares, which the digest builds on. May be NULL for the default. */
    void (*plan)(struct table *table);

    /* False, without a refusal, asks to be called again with fresh digits and streams. */
    bool (*fill)(struct build *build);
};

extern const struct layout layout_fks, layout_flat, layout_classic, layout_direct;

/* The first candidate for layout fks. It gets one try, and if it fails, level one is drawn. */
extern const struct layout layout_lengths;
bool layout_lengths_may_serve(const struct keyset *set);

/* The form of layout fks for large sets. */
bool layout_shared_may_serve(const struct keyset *set);
bool layout_shared_fill(struct build *build);

#endif
