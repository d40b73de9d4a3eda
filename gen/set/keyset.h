/* The keyword set: what every reader produces, and all that the later stages know of the input. */
#ifndef SET_KEYSET_H
#define SET_KEYSET_H

#include "base/source.h"
#include "set/settings.h"

/* A keyword's value, its id, its aliases, its condition, or one of the user's fields. */
struct attribute {
    const char *name;
    const char *text; /* NULL if it was unreadable, which has been reported */
    size_t length;
    size_t name_place, place;
    bool is_null;     /* a string that is a null pointer */
    bool spans_lines; /* as it was written */
    bool
        is_list; /* the aliases have items; any other list is an error, whose text is an initializer */
    struct attribute *items; /* which have no names */
    struct attribute *next;
};

struct keyword {
    const char *text; /* as the input spelt it; it may hold NULs, and one follows it */
    uint32_t length, place;
    uint64_t number; /* an integer key, modulo 2^64 */
    struct attribute *attributes;
};

/* That setting, as it was written. A part that is not given has no text, or no items. */
struct keywords_from {
    struct attribute file, after, before;
    struct attribute *rows, *except;
    bool only_words;
    size_t only_place;
};

struct keyset {
    struct settings settings;
    struct keyword *keys; /* a row for each spelling: the keywords, and then their aliases */
    size_t count, capacity;
    uint32_t *owners; /* by alias: the row of its keyword */
    size_t alias_count, alias_capacity;
    bool
        has_attributes; /* some keyword has one; without any, a large set is spared several passes */
    size_t shortest, longest;         /* 0 for the empty set */
    const struct keywords_from *from; /* or NULL; `keys` has its rows once the input is read */
    const char *list_path;            /* the file that keywords_from read, or NULL */
};

/* Copies the text. Past a limit, reports an error and returns NULL. */
struct keyword *keyset_add(struct keyset *set, struct source *source, size_t place,
                           const char *text, size_t length);

/* The same for another spelling of the keyword in row `owner`. No keyword can be added after it. */
struct keyword *keyset_add_alias(struct keyset *set, struct source *source, size_t owner,
                                 const struct attribute *spelling);

size_t keyset_keyword_count(const struct keyset *set);

/* The row of the keyword that this row spells. */
size_t keyset_owner(const struct keyset *set, size_t row);

/* Whether a reader should give up: there are too many keys, or too many errors. */
bool keyset_is_hopeless(const struct keyset *set, const struct source *source);

/* Reports keywords that are listed under the name of a group, which the input has no form for. */
void keyset_refuse_group(struct source *source, size_t place, const char *group);

/* For each key, the position of the first key equal to it. The caller may release the array. */
uint32_t *keyset_find_firsts(const struct keyset *set);

/* The lowest integer key, in the order of its type. */
uint64_t keyset_lowest_number(const struct keyset *set);

const struct attribute *keyword_attribute(const struct keyword *key, const char *name);
const char *keyword_quote(const struct keyword *key);

/* `aliases` or `when`. NULL if the keyword has none, or if the name is one of the user's fields. */
const struct attribute *keyword_addition(const struct settings *settings, const struct keyword *key,
                                         const char *name);

bool keyset_has_conditions(const struct keyset *set);

/* The preprocessor condition under which the keyword exists, or NULL for always. */
const char *keyword_condition(const struct settings *settings, const struct keyword *key);

#endif
