#ifndef WRITE_PREFIX_H
#define WRITE_PREFIX_H

#include "write/template.h"

/* The gaps for the tree that kw_prefix walks. */
void prefix_prepare(struct emitter *emitter);

#endif
