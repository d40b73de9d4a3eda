/* The keys themselves, as text or as numbers. A file holds only the forms that something needs. */
#ifndef WRITE_KEYS_H
#define WRITE_KEYS_H

#include "write/template.h"

void keys_add_gaps(struct emitter *emitter);

/* By row: where its keyword starts in the text, and where one more would. The caller releases it. */
uint32_t *keys_offsets(const struct emitter *emitter);

/* Whether the text has the keywords in lower case, and not as the input spelt them. */
bool keys_are_lowered(const struct keyset *set);

#endif
