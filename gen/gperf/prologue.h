/* Prints the prologue, and the standard headers where they change nothing that it means. */
#ifndef GPERF_PROLOGUE_H
#define GPERF_PROLOGUE_H

#include "write/write.h"

void gperf_define_prologue(struct emitter *emitter);

#endif
