/* --print-yaml: prints a checked keyword set as one YAML file that needs no other. */
#ifndef PRINT_PRINT_H
#define PRINT_PRINT_H

#include "set/set.h"

/* A set, and the comments to print with it. Any of those may be NULL. */
struct document {
    struct keyset set;
    const char *note;                               /* lines for the top of the file */
    const char **comments_above, **comments_beside; /* by keyword */
};

/* Keeps the comments that stand above the keywords in their source, before that is released. */
void document_take_comments(struct document *document, const struct source *source);

/* Reports a text that is too large to be read back, and returns false. */
bool document_print(struct document *document, struct text *out);

#endif
