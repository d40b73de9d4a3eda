/* The command line, which is either fksgen's own or gperf's. */
#ifndef OPTIONS_H
#define OPTIONS_H

#include "gperf/gperf.h"
#include "read/read.h"
#include "write/write.h"

struct options {
    const char *message; /* the help, the version or the runtime, if the run only prints that */
    struct input_request input;
    struct emit_request emit;
    const char *output; /* "-" for standard output */
    const char *format; /* as given, or NULL */
    bool check, stats, fatal_warnings, print_yaml;
    bool as_gperf; /* the input is gperf's, and so is the output unless it is YAML */
    struct gperf_options gperf;
};

/* Reads our command line or gperf's. Reports wrong usage and returns false. */
bool options_parse(struct options *options, int argc, char **argv);

#endif
