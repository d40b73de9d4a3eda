/* The keywords' words, which a table stores so that a lookup need not read their text. */
#ifndef WRITE_STORED_H
#define WRITE_STORED_H

#include "write/template.h"

void stored_add_gaps(struct emitter *emitter);

#endif
