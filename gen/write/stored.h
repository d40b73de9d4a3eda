/* The keywords' words, which a table stores so that a lookup need not read their text. */
#ifndef WRITE_STORED_H
#define WRITE_STORED_H

#include "write/template.h"

/*
 * Chooses their table, and sets the gaps that compare the key with them: `whole_difference`, and
 * the same in two parts as `differences` and `last_difference`.
 */
void stored_choose(struct emitter *emitter);

#endif
