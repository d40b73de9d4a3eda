/* The small functions and macros that templates may name. Each is emitted only if one does. */
#ifndef WRITE_HELPERS_H
#define WRITE_HELPERS_H

#include <stddef.h>

enum { MOST_HELPERS = 32, MOST_HELPER_NAMES = 3 };

/* One whose names do not start with kw_ is in 1.0.0's fks.h too, and behaves the same there. */
struct helper {
    const char *template_name;
    const char *names[MOST_HELPER_NAMES + 1];
};

/* A helper names only those before it. */
extern const struct helper helpers[];
extern const size_t helper_count;

#endif
