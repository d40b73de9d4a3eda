#ifndef OPTIONS_H
#define OPTIONS_H

#include "emit/emit.h"
#include "input/input.h"

enum action { ACTION_GENERATE, ACTION_HELP, ACTION_VERSION, ACTION_PRINT_RUNTIME };

struct options {
    enum action action;
    struct input_request input;
    struct emit_request emit;
    const char *output; /* "-" for standard output */
    bool check, stats;
};

/* Reports wrong usage and returns false. */
bool options_parse(struct options *options, int argc, char *const *argv);
const char *options_help(void);

#endif
