/* The first stage of the generator, which reads YAML or a word list into a checked keyword set. */
#ifndef READ_READ_H
#define READ_READ_H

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

/* Returns false if the source now has errors. */
bool input_read(struct keyset *set, struct source *source, const struct input_request *request);

/* Makes the text UTF-8 with LF line ends and no byte-order mark, or reports why not. */
bool encoding_decode(struct source *source);

/* Reports a NUL, or a byte that is not UTF-8, between two places. */
bool encoding_check(struct source *source, size_t start, size_t end);

/* Warns of the first invisible character in a keyword that lies between two places. */
void encoding_warn_of_invisible(struct source *source, size_t start, size_t end, const char *cure);

#endif
