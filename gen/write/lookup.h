/* The gaps of templates/lookup.c and its parts: all that finds a key's position. */
#ifndef WRITE_LOOKUP_H
#define WRITE_LOOKUP_H

#include "write/template.h"

/* Starts an emitter for the table. `input` is the path that the first comment names. */
void lookup_begin(struct emitter *emitter, const struct table *table, const char *input);

/* The parts that lookup_begin puts together. */
void keys_add_gaps(struct emitter *emitter);
void levels_add_gaps(struct emitter *emitter);
void digest_add_gaps(struct emitter *emitter);

/* Counts bytes of the lookup's tables as they are printed. */
void lookup_count_bytes(struct emitter *emitter, size_t bytes);

#endif
