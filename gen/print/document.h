/* Prints a checked keyword set as one YAML file that needs no other. */
#ifndef PRINT_DOCUMENT_H
#define PRINT_DOCUMENT_H

#include "set/set.h"

/* The comments of a keyword: lines that each end with a line feed, and text for its own line. */
struct remark {
    const char *above, *beside; /* NULL for none */
};

struct document {
    struct keyset set;
    struct remark *remarks; /* by keyword, or NULL */
};

/* Reports a text that is too large to be read back, and returns false. */
bool document_print(struct document *document, struct text *out);

#endif
