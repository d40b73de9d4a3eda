/* The stand-in for gperf, and the conversion of gperf's input to a keyword set in our own terms. */
#ifndef GPERF_GPERF_H
#define GPERF_GPERF_H

#include "print/print.h"
#include "read/read.h"
#include "write/write.h"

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
    GPERF_MOOT, /* any option that only steers gperf's search, or asks for what we do anyway */
    GPERF_OPTION_COUNT
};

struct gperf_options {
    const char *input;                      /* "-" for standard input */
    const char *values[GPERF_OPTION_COUNT]; /* NULL if not given; "" for a flag */
    bool from_command_line[GPERF_OPTION_COUNT];
    bool are_unknown; /* the build's options were not given, so -t and -D apply as needed */
};

/* Text to copy to the output, and where it starts. Its lines are numbered as the input's are. */
struct passage {
    const char *text;
    size_t line, place;
};

/* A keyword set in gperf's terms, with the C that it carries. */
struct gperf_input {
    struct gperf_options options;
    struct passage prologue, declaration, trailer; /* `text` is NULL for one that is absent */
    const char *entry_type;                        /* under -t */
    bool own_comparison; /* the input defines the GPERF_CASE_ macro that applies */
    bool own_downcase;   /* it defines GPERF_DOWNCASE */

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

/* Reports wrong usage and returns false. */
bool gperf_parse_arguments(struct gperf_options *options, int argc, char **argv);

const char *gperf_help(void);
const char *gperf_version(void);

/* Set input->options first. False if the source now has errors. */
bool gperf_read(struct gperf_input *input, struct source *source);

/* Sets every variable of gperf's form of file. */
void gperf_begin(struct emitter *emitter, const struct gperf_input *input,
                 const struct table *table);

/* Fills in templates/gperf/file.c. Returns the size of the lookup's tables in bytes. */
size_t gperf_write(const struct gperf_input *input, const struct table *table, struct text *out);

/* Prepares --print-yaml, and warns of whatever YAML cannot hold. False if the source now has errors. */
bool gperf_convert(struct document *document, const struct gperf_input *input,
                   struct source *source, const struct input_request *request);

#endif
