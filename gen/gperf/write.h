#ifndef GPERF_WRITE_H
#define GPERF_WRITE_H

#include "gperf/input.h"
#include "write/write.h"

/* Sets every variable of gperf's form of file. */
void gperf_begin(struct emitter *emitter, const struct gperf_input *input,
                 const struct table *table);

/* Fills in templates/gperf/file.c. Returns the size of the lookup's tables in bytes. */
size_t gperf_write(const struct gperf_input *input, const struct table *table, struct text *out);

#endif
