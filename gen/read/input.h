/* The first stage: from a source to a checked keyword set. */
#ifndef READ_INPUT_H
#define READ_INPUT_H

#include "set/set.h"

enum input_format { FORMAT_YAML, FORMAT_WORDS };

struct input_request {
    const char *path; /* gives the default name; "-" for standard input */
    enum input_format format;
    bool has_format; /* the user named it, so it is not a guess from the path */
    struct overrides overrides;
    const struct text *list; /* if set, stands for whatever file keywords_from names */
};

enum input_format input_format_for(const char *path);

/* False if the source now has errors. */
bool input_read(struct keyset *set, struct source *source, const struct input_request *request);

#endif
