/* gperf's options, which a command line and an input's % declarations set alike. */
#ifndef GPERF_OPTIONS_H
#define GPERF_OPTIONS_H

#include "gperf/input.h"

/* Reports wrong usage and returns false. */
bool gperf_parse_arguments(struct gperf_options *options, int argc, char **argv);

/* Applies the declaration on the line at `place`, unless its option has a value already. */
void gperf_declare(struct gperf_options *options, struct source *source, size_t place);

const char *gperf_help(void);
const char *gperf_version(void);

#endif
