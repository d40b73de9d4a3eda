/* The keys that the YAML names, in `except` or in `keywords`, for a row to be looked up among. */
#ifndef READ_LIST_MENTIONS_H
#define READ_LIST_MENTIONS_H

#include "fks_dict.h"
#include "set/set.h"

struct mentions {
    const struct settings *settings;
    struct fks_dict dict;
    struct text scratch;
};

struct mention {
    size_t index; /* of the first item that has this key */
    bool is_found;
};

void mentions_open(struct mentions *mentions, const struct settings *settings);
void mentions_close(struct mentions *mentions);

/* Both take keys to be equal when the table would. */
struct mention *mentions_add(struct mentions *mentions, const char *text, size_t length,
                             size_t index);
struct mention *mentions_find(struct mentions *mentions, const char *text, size_t length);

#endif
