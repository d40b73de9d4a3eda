#ifndef WRITE_PREFIX_H
#define WRITE_PREFIX_H

#include "write/template.h"

/* The gaps of templates/data/prefixes.c, which finds the longest match. */
void prefix_add_gaps(struct emitter *emitter);

#endif
