#ifndef WRITE_API_H
#define WRITE_API_H

#include "write/template.h"

/* Puts the public functions on the list `functions`, and chooses what they need. */
void api_choose(struct emitter *emitter, bool is_static);

#endif
