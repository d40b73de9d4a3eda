#ifndef GPERF_ENTRIES_H
#define GPERF_ENTRIES_H

#include "gperf/input.h"

/*
 * Reads the keyword lines between two places into the word list and the set. `lost_return` tells,
 * by place, whether the line that ends there had a carriage return.
 */
void gperf_read_entries(struct gperf_input *input, struct source *source, size_t start, size_t end,
                        const bool *lost_return);

/* Reads the C escape after a backslash. Returns the byte, or -1. */
int gperf_read_escape(const char **text);

#endif
