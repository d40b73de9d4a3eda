/* Notices C in the input that would change how gperf's lookup compares a key with a keyword. */
#ifndef GPERF_COMPARISON_H
#define GPERF_COMPARISON_H

#include "gperf/input.h"

/* Warns of what will differ, and sets input->own_comparison and input->own_downcase. */
void gperf_read_comparison(struct gperf_input *input, struct source *source);

#endif
