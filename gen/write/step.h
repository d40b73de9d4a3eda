/* The four steps of a lookup. Each appends its variants to the list `steps`, and fills their gaps. */
#ifndef WRITE_STEP_H
#define WRITE_STEP_H

#include "write/template.h"

void step_key(struct emitter *emitter);
void step_digest(struct emitter *emitter);
void step_place(struct emitter *emitter);

/* With `may_exit_early`, most strangers leave by a branch before the comparison. */
void step_match(struct emitter *emitter, bool may_exit_early);

#endif
