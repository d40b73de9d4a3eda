/* gperf's options, which a command line and an input's % declarations set alike. */
#ifndef GPERF_OPTIONS_H
#define GPERF_OPTIONS_H

#include "base/source.h"

enum gperf_option {
    GPERF_OUTPUT,
    GPERF_DELIMITERS,
    GPERF_STRUCT_TYPE,
    GPERF_IGNORE_CASE,
    GPERF_LANGUAGE,
    GPERF_HASH_NAME,
    GPERF_LOOKUP_NAME,
    GPERF_CLASS_NAME,
    GPERF_COMPARE_LENGTHS,
    GPERF_READONLY,
    GPERF_ENUM,
    GPERF_INCLUDES,
    GPERF_GLOBAL,
    GPERF_PIC,
    GPERF_POOL_NAME,
    GPERF_CONSTANTS_PREFIX,
    GPERF_WORDLIST_NAME,
    GPERF_LENGTH_TABLE_NAME,
    GPERF_OMIT_STRUCT,
    GPERF_DUPLICATES,
    GPERF_DEBUG,
    GPERF_HELP,
    GPERF_VERSION,
    GPERF_MOOT, /* any option whose wish our tables grant already, or that only steers gperf's search */
    GPERF_OPTION_COUNT
};

struct gperf_options {
    const char *input;                      /* "-" for standard input */
    const char *values[GPERF_OPTION_COUNT]; /* NULL if not given; "" for a flag */
    bool from_command_line[GPERF_OPTION_COUNT];
};

/* Reports wrong usage and returns false. */
bool gperf_parse_arguments(struct gperf_options *options, int argc, char **argv);

/* Applies the declaration on the line at `place`, unless the command line has spoken. */
void gperf_declare(struct gperf_options *options, struct source *source, size_t place);

bool gperf_has(const struct gperf_options *options, enum gperf_option option);

/* The value given, or gperf's default. */
const char *gperf_value(const struct gperf_options *options, enum gperf_option option);

const char *gperf_help(void);

#endif
