/* The checks that hold the user's tokens to the keywords' positions. */
#ifndef WRITE_TOKENS_H
#define WRITE_TOKENS_H

#include "write/template.h"

void tokens_add_gaps(struct emitter *emitter);

#endif
