#ifndef WRITE_INCLUDES_H
#define WRITE_INCLUDES_H

#include "write/template.h"

/* Appends the #include lines to the list: the user's, and the standard ones that their C needs. */
void includes_choose(struct emitter *emitter, const char *list);

#endif
