/* The gaps of templates/place: the levels' functions, buckets and slots. */
#ifndef WRITE_BUCKETS_H
#define WRITE_BUCKETS_H

#include "write/template.h"

void buckets_add_gaps(struct emitter *emitter);

#endif
