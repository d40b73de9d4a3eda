/* The third stage: from a table to C text. */
#ifndef WRITE_EMIT_H
#define WRITE_EMIT_H

#include "write/template.h"

struct emit_request {
    const char *input;    /* only the base names of these two are used */
    const char *header;   /* NULL for none */
    const char *checksum; /* of the input, or NULL to record none */
    bool standalone, is_static;
};

/* Sets every gap of our own form of file. */
void emit_begin(struct emitter *emitter, const struct table *table,
                const struct emit_request *request);

/* Fills `header` only if one is asked for. Returns the size of the lookup's tables in bytes. */
size_t emit_table(const struct table *table, const struct emit_request *request,
                  struct text *source, struct text *header);

const char *emit_runtime(void);

#endif
