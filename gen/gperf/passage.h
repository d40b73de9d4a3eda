/* Copies the user's C into the output, under #line directives that lead back to the input. */
#ifndef GPERF_PASSAGE_H
#define GPERF_PASSAGE_H

#include "gperf/input.h"
#include "write/write.h"

/* The emitter's context in gperf mode. A file's name is NULL if it is a stream, which has none. */
struct gperf_context {
    const struct gperf_input *input;
    const char *input_name, *output_name;
};

struct gperf_context gperf_context_for(const struct gperf_input *input);
const struct gperf_input *gperf_input_of(const struct emitter *emitter);

size_t gperf_count_lines(const char *text, size_t length);

/* What is printed between these two counts as the input's, from that line on. */
void gperf_enter_input(struct emitter *emitter, size_t line);
void gperf_leave_input(struct emitter *emitter);

/* Prints the part of the passage between two offsets. */
void gperf_print_part(struct emitter *emitter, const struct passage *passage, size_t start,
                      size_t end);

/* Prints nothing for an absent passage. */
void gperf_print_passage(struct emitter *emitter, const struct passage *passage);

#endif
