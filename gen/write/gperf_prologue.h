/* Prints the prologue, and the standard headers where they change nothing that it means. */
#ifndef WRITE_GPERF_PROLOGUE_H
#define WRITE_GPERF_PROLOGUE_H

#include "write/template.h"

void gperf_print_prologue(struct emitter *emitter);

#endif
