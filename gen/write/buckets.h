/* The rows of the levels: functions, buckets and slots. Each form's template takes what it needs. */
#ifndef WRITE_BUCKETS_H
#define WRITE_BUCKETS_H

#include "write/template.h"

void buckets_add_gaps(struct emitter *emitter);

/* The shift that takes a 64-bit fraction to one of `size` places, for a power of two. */
unsigned buckets_shift(uint32_t size);

#endif
