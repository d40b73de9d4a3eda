/* From a row of the table to what a lookup answers, through aliases, conditions and numbering. */
#ifndef WRITE_POSITIONS_H
#define WRITE_POSITIONS_H

#include "write/template.h"

void positions_add_gaps(struct emitter *emitter);

/* Sets the gap `position`, the answer for row i, and chooses a table of answers if it takes one. */
void positions_choose_answers(struct emitter *emitter);

/* Prints the line `before` ANSWER `after` for a row, under its keyword's condition if it has one. */
void positions_print_answer(struct emitter *emitter, size_t row, const char *before,
                            const char *after);

/* Whether every row and every answer lies from -limit to limit. */
bool positions_fit(const struct keyset *set, int32_t limit);
size_t positions_answer_size(const struct keyset *set);

#endif
