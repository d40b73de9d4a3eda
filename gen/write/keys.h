/* The keywords' text, end to end, for the lookups that compare with it and for kw_key. */
#ifndef WRITE_KEYS_H
#define WRITE_KEYS_H

#include "write/template.h"

void keys_add_gaps(struct emitter *emitter);

/* Whether the rows of the keywords' words hold the text too. */
bool keys_are_in_rows(const struct table *table);

#endif
