/* The gaps of templates/lookup: how a key is read, and made into x. */
#ifndef WRITE_DIGITS_H
#define WRITE_DIGITS_H

#include "write/template.h"

void digits_add_gaps(struct emitter *emitter);

#endif
