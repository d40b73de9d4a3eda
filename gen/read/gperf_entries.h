#ifndef READ_GPERF_ENTRIES_H
#define READ_GPERF_ENTRIES_H

#include "set/gperf.h"

/* Reads the keyword lines between two places into the word list and the set. */
void gperf_read_entries(struct gperf_input *input, struct source *source, size_t start, size_t end);

#endif
