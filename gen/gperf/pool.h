/* The string pool of -P. Some builds search the output for its members, so they have gperf's form. */
#ifndef GPERF_POOL_H
#define GPERF_POOL_H

#include "gperf/input.h"
#include "write/write.h"

/* By entry: where its keyword starts in the pool. */
const size_t *gperf_pool_offsets(const struct gperf_input *input);

void gperf_define_pool(struct emitter *emitter);

#endif
