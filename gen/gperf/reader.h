/* Reads gperf's input format into a keyword set, and the C that travels with it. */
#ifndef GPERF_READER_H
#define GPERF_READER_H

#include "gperf/options.h"
#include "input/keyset.h"

/* Text to copy to the output, and the input line that it starts on. */
struct passage {
    const char *text;
    size_t line;
};

struct gperf_input {
    struct gperf_options options;
    struct passage prologue, declaration, trailer; /* `text` is NULL for one that is absent */
    const char *entry_type;                        /* under -t */

    /* The word list: every keyword line, with duplicates moved up to follow their first. */
    struct keyword *entries;
    struct passage *attributes; /* by entry: the rest of its line */
    size_t entry_count;

    struct keyset set;       /* without the duplicates */
    uint32_t *first_entries; /* by position in the set */
};

/* Set input->options first. False if the source now has errors. */
bool gperf_read(struct gperf_input *input, struct source *source);

#endif
