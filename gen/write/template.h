/* Fills in the templates. templates/README.md describes their markers. */
#ifndef WRITE_TEMPLATE_H
#define WRITE_TEMPLATE_H

#include "base/text.h"
#include "table/table.h"
#include "write/names.h"

struct emitter;

/* Prints whole lines to emitter->out. Runs only if a template asks for them. */
typedef void block_printer(struct emitter *emitter);

enum gap_kind { GAP_TEXT, GAP_CODE, GAP_BLOCK, GAP_TEMPLATE };

struct gap {
    enum gap_kind kind;
    const char *name, *text;
    block_printer *printer;
    const char *argument_name, *argument; /* of a template: a text gap that holds only inside it */
};

struct emitter {
    struct text *out;
    const struct table *table;
    const struct keyset *set;
    const void *context; /* for the printers of one kind of file */
    struct names names;
    bool is_rehearsal;  /* no block is printed: the pass only finds the helpers that are named */
    size_t table_bytes; /* of the lookup's tables printed so far */
    struct gap *gaps;
    size_t gap_count, gap_capacity;
};

/* Each of these replaces an earlier gap of the same name. Only in code are names rewritten. */
void gap_text(struct emitter *emitter, const char *name, const char *text);
void gap_code(struct emitter *emitter, const char *name, const char *format, ...) PRINTF_LIKE(3, 4);
void gap_number(struct emitter *emitter, const char *name, uint64_t number);
void gap_block(struct emitter *emitter, const char *name, block_printer *printer);

/* Appends a template to a list, which is empty until then. The second form also gives it a gap. */
void template_choose(struct emitter *emitter, const char *list, const char *name);
void template_choose_with(struct emitter *emitter, const char *list, const char *name,
                          const char *gap, const char *text);

/* Appends a template that has no gap of its own, unless the list has it already. */
void template_choose_once(struct emitter *emitter, const char *list, const char *name);

/* Our own code as it is emitted. The helpers that it names will be. */
const char *template_code(struct emitter *emitter, const char *code);

/* Prints a template's first part, for a block printer. */
void template_render(struct emitter *emitter, const char *name);

/* Prints a whole file, with the helpers that it names at its gap `helpers`. */
void template_write_file(struct emitter *emitter, const char *name, struct text *out);

const char *template_text(const char *name);

#endif
