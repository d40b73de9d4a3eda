/* What the files of gen/gperf share among themselves. */
#ifndef GPERF_PRIVATE_H
#define GPERF_PRIVATE_H

#include "gperf/gperf.h"

/* ---- options.c ---- */

/* Applies the declaration on the line at `place`, unless its option has a value already. */
void gperf_declare(struct gperf_options *options, struct source *source, size_t place);

bool gperf_is_cxx(const struct gperf_options *options);

/* What gperf's lookup would compare with: "strcmp", "strncmp" or "memcmp". */
const char *gperf_comparison(const struct gperf_options *options);

/* ---- reader.c ---- */

/* The place in the source of a character of the passage. */
size_t passage_place(const struct passage *passage, const char *character,
                     const struct source *source);

/* Leaves out comments, and takes NULL as empty. */
struct c_tokens gperf_tokens(const char *code);

/* ---- entry_type.c ---- */

/* Sets the entry type from input->declaration, and completes that or, under -T, drops it. */
void gperf_read_struct(struct gperf_input *input, struct source *source);

/* The declaration that gives the entry type its members. */
struct definition {
    const struct passage *passage; /* NULL if the input has none, so that a header must */
    const char *start, *end;
};

struct definition gperf_find_definition(const struct gperf_input *input);

/* ---- headers.c ---- */

/* Finds which names of the standard headers the C in the input defines, and which it uses. */
const struct survey *gperf_survey(const struct gperf_input *input);

/* Sets the template variables that depend on the survey, such as the prologue with its headers. */
void gperf_define_prologue(struct emitter *emitter);

/* ---- write.c ---- */

/* The emitter's context in gperf mode. A file's name is NULL if it is a stream, which has none. */
struct gperf_context {
    const struct gperf_input *input;
    const struct survey *survey;
    const char *input_name, *output_name;
};

/* Prints the part of the passage between two offsets, under #line directives. */
void gperf_print_part(struct emitter *emitter, const struct passage *passage, size_t start,
                      size_t end);

/* ---- convert_entries.c ---- */

/* What follows the keyword at this position of the set, on its line. */
const struct passage *gperf_rest_of(const struct gperf_input *input, size_t position);

/* Makes fields or values of what follows each keyword. `set` has the keywords already. */
void gperf_convert_entries(struct keyset *set, const struct gperf_input *input,
                           const struct definition *entry, struct source *source);

#endif
