/* The keyword set: what every reader produces, and all that the later stages know of the input. */
#ifndef SET_KEYSET_H
#define SET_KEYSET_H

#include "base/source.h"
#include "set/settings.h"

/* A keyword's value, its id, or one of the user's fields. */
struct attribute {
    const char *name;
    const char *text; /* NULL if it was unreadable, which has been reported */
    size_t length;
    size_t name_place, place;
    struct attribute *next;
};

struct keyword {
    const char *text; /* as the input spelt it; it may hold NULs, and one follows it */
    uint32_t length, place;
    uint64_t number; /* an integer key, modulo 2^64 */
    struct attribute *attributes;
};

struct keyset {
    struct settings settings;
    struct keyword *keys;
    size_t count, capacity;
    size_t shortest, longest; /* 0 for the empty set */
};

/* Copies the text. Past a limit, reports an error and returns NULL. */
struct keyword *keyset_add(struct keyset *set, struct source *source, size_t place,
                           const char *text, size_t length);

/* Whether a reader should give up: there are too many keys, or too many errors. */
bool keyset_is_hopeless(const struct keyset *set, const struct source *source);

/* For each key, the position of the first key equal to it. The caller may release the array. */
uint32_t *keyset_find_firsts(const struct keyset *set);

/* The lowest integer key, in the order of its type. */
uint64_t keyset_lowest_number(const struct keyset *set);

const struct attribute *keyword_attribute(const struct keyword *key, const char *name);
const char *keyword_quote(const struct keyword *key);

#endif
