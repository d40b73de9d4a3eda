/* A keyword set in gperf's terms: the options that shape its interface, and the C that it carries. */
#ifndef GPERF_INPUT_H
#define GPERF_INPUT_H

#include "set/set.h"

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
    GPERF_COMPARE_STRNCMP,
    GPERF_SLOT_NAME,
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
    GPERF_OPTIMIZE,
    GPERF_PRINT_YAML,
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
    bool
        are_unknown; /* the build's command line was not given, so -t and -D are implied as needed */
};

/* Text to copy to the output, and where it starts. Its lines are numbered as the input's are. */
struct passage {
    const char *text;
    size_t line, place;
};

struct gperf_input {
    struct gperf_options options;
    struct passage prologue, declaration, trailer; /* `text` is NULL for one that is absent */
    const char *entry_type;                        /* under -t */
    bool own_comparison,
        own_downcase; /* it defines the GPERF_CASE_ macro that applies; GPERF_DOWNCASE */

    /* The word list: every keyword line, with duplicates moved up to follow their first. */
    struct keyword *entries;
    struct passage *attributes; /* by entry: the rest of its line */
    size_t entry_count;

    struct keyset set;       /* without the duplicates */
    uint32_t *first_entries; /* by position in the set */
};

bool gperf_has(const struct gperf_options *options, enum gperf_option option);

/* The value given, or gperf's default. */
const char *gperf_value(const struct gperf_options *options, enum gperf_option option);

/* What gperf's lookup would compare with: "strcmp", "strncmp" or "memcmp". */
const char *gperf_comparison(const struct gperf_options *options);

/* The place in the source of a character of the passage. */
size_t passage_place(const struct passage *passage, const char *character,
                     const struct source *source);

#endif
