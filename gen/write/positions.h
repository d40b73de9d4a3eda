/* From a row of the table to what a lookup answers, through aliases, conditions and numbering. */
#ifndef WRITE_POSITIONS_H
#define WRITE_POSITIONS_H

#include "write/template.h"

void positions_add_gaps(struct emitter *emitter);

/*
 * Prints the line `before` N `after` for a key, where N is its keyword's number from 1. Where the
 * keyword's condition is false, N is 0.
 */
void positions_print_owner(struct emitter *emitter, size_t key, const char *before,
                           const char *after);

/* Whether every row and every answer lies from -limit to limit. */
bool positions_fit(const struct keyset *set, int32_t limit);

/* Whether an answer is other than the keyword's index, or -1. */
bool positions_are_renumbered(const struct settings *settings);

#endif
