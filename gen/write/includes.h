#ifndef WRITE_INCLUDES_H
#define WRITE_INCLUDES_H

#include "write/template.h"

/* The gaps for the #include lines: the user's, and the standard ones that their C needs. */
void includes_add_gaps(struct emitter *emitter);

#endif
