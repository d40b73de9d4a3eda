/* The keys as an array with an element for each: integers, or the plain lookup's strings. */
#ifndef WRITE_LISTS_H
#define WRITE_LISTS_H

#include "write/template.h"

void lists_add_gaps(struct emitter *emitter);

#endif
