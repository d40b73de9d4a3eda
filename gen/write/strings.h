/* String values that are found by their offsets, and so need no relocation. */
#ifndef WRITE_STRINGS_H
#define WRITE_STRINGS_H

#include "write/template.h"

void strings_add_gaps(struct emitter *emitter);

#endif
