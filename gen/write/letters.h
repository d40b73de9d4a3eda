/* How a lookup that ignores case folds a key, and compares it with a keyword. */
#ifndef WRITE_LETTERS_H
#define WRITE_LETTERS_H

#include "write/template.h"

void letters_add_gaps(struct emitter *emitter);

/* The bits that the comparison sets in each word of a key, and so expects in a stored word. */
uint64_t letters_filler(const struct table *table);

#endif
