/* From a keyword's index to what a lookup answers: first_position and not_found. */
#ifndef WRITE_POSITIONS_H
#define WRITE_POSITIONS_H

#include "write/template.h"

void positions_add_gaps(struct emitter *emitter);

/* Whether every row and every answer lies from -limit to limit. */
bool positions_fit(const struct keyset *set, int32_t limit);

/* Whether an answer is other than the keyword's index, or -1. */
bool positions_are_renumbered(const struct settings *settings);

/* One of the user's names, as an int if C++ might not convert it by itself. */
const char *positions_as_int(const char *name);

#endif
