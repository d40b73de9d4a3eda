/* Fills in the templates. templates/README.md describes their markers. */
#ifndef WRITE_TEMPLATE_H
#define WRITE_TEMPLATE_H

#include "base/text.h"
#include "table/table.h"

struct emitter;

/* Prints whole lines to emitter->out. Runs only if a template asks for them. */
typedef void block_printer(struct emitter *emitter);

struct gap {
    const char *name, *text;
    block_printer *printer;
    bool flag;
};

struct emitter {
    struct text *out;
    const struct table *table;
    const struct keyset *set;
    const void *context; /* for the printers of one kind of file */
    const char *prefix, *upper_prefix;
    size_t table_bytes; /* of the lookup's tables printed so far */
    struct gap *gaps;
    size_t gap_count, gap_capacity;
};

/* Each of these replaces an earlier gap of the same name. */
void gap_text(struct emitter *emitter, const char *name, const char *text);
void gap_number(struct emitter *emitter, const char *name, uint64_t number);
void gap_flag(struct emitter *emitter, const char *name, bool flag);
void gap_block(struct emitter *emitter, const char *name, block_printer *printer);

void template_render(struct emitter *emitter, const char *name);
const char *template_text(const char *name);

#endif
