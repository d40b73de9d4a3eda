/* Reads gperf's input format into a keyword set, and the C that travels with it. */
#ifndef GPERF_READER_H
#define GPERF_READER_H

#include "gperf/input.h"

/* Set input->options first. False if the source now has errors. */
bool gperf_read(struct gperf_input *input, struct source *source);

#endif
