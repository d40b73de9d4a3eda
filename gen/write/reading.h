/* The gaps of templates/lookup: how a key is read, made into x, and compared. */
#ifndef WRITE_READING_H
#define WRITE_READING_H

#include "write/template.h"

void reading_add_gaps(struct emitter *emitter);

/* The bits that the comparison sets in each word of a key, and so expects in a stored word. */
uint64_t reading_filler(const struct table *file);

#endif
