#ifndef GPERF_WRITE_H
#define GPERF_WRITE_H

#include "gperf/input.h"
#include "table/table.h"

/* Fills in templates/gperf/file.c. Returns the size of the lookup's tables in bytes. */
size_t gperf_write(const struct gperf_input *input, const struct table *table, struct text *out);

#endif
