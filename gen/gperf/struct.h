/* Finds the entries' type among the C declarations that precede the first "%%". */
#ifndef GPERF_STRUCT_H
#define GPERF_STRUCT_H

#include "gperf/input.h"

/* Sets the entry type from input->declaration, and completes that or, under -T, drops it. */
void gperf_read_struct(struct gperf_input *input, struct source *source);

/* The declaration that gives the entry type its members. */
struct definition {
    const struct passage *passage; /* NULL if the input has none, so that a header must */
    const char *start, *end;
};

struct definition gperf_find_definition(const struct gperf_input *input);

#endif
