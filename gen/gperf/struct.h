/* Finds the entries' type among the C declarations that precede the first "%%". */
#ifndef GPERF_STRUCT_H
#define GPERF_STRUCT_H

#include "gperf/input.h"

/* Sets the entry type from input->declaration, and completes that or, under -T, drops it. */
void gperf_read_struct(struct gperf_input *input, struct source *source);

#endif
