/* Finds the entries' type among the C declarations that precede the first "%%". */
#ifndef READ_GPERF_STRUCT_H
#define READ_GPERF_STRUCT_H

#include "set/gperf.h"

/* Sets the entry type from input->declaration, and completes that or, under -T, drops it. */
void gperf_read_struct(struct gperf_input *input, struct source *source);

#endif
