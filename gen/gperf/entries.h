#ifndef GPERF_ENTRIES_H
#define GPERF_ENTRIES_H

#include "gperf/reader.h"

/* Reads the keyword lines between two places into the word list and the set. */
void gperf_read_entries(struct gperf_input *input, struct source *source, size_t start, size_t end);

#endif
