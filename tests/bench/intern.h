/* The dictionaries that dictionary.c times. Each fills a new table with the names, and frees it. */
#ifndef INTERN_H
#define INTERN_H

#include "bench.h"

#ifdef __cplusplus
extern "C" {
#endif

struct interned {
    size_t count;      /* of different names */
    uint64_t sum;      /* over the stream, of the offset at which each name was first seen */
    double finished;   /* when the last name was in */
    size_t heap_bytes; /* at that time */
};

typedef struct interned interner(const struct stream *names);
interner intern_ours, intern_released, intern_abseil;

/* For an interner to call before it frees its table, which is not timed. */
struct interned intern_result(size_t count, uint64_t sum);

#ifdef __cplusplus
}
#endif

#endif
