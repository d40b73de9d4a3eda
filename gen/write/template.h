/* Fills in the templates. templates/README.md describes their markers. */
#ifndef WRITE_TEMPLATE_H
#define WRITE_TEMPLATE_H

#include "base/text.h"
#include "table/table.h"
#include "write/names.h"

struct emitter;

/* Prints whole lines to emitter->out. Runs only if a template asks for them. */
typedef void line_printer(struct emitter *emitter);

enum gap_kind {
    GAP_TEXT,  /* a number, or the user's text, which is copied as it is */
    GAP_NAME,  /* a name or a type of ours, which is renamed as a template's own are */
    GAP_FLAG,  /* for a condition */
    GAP_ROWS,  /* of a table, which name no helper that their template does not */
    GAP_PARTS, /* lines that may name any helper, such as those of other templates */
};

struct gap {
    enum gap_kind kind;
    const char *name, *text;
    bool holds;
    line_printer *printer;
};

struct emitter {
    struct text *out;
    const struct table *table;
    const struct keyset *set;    /* as the input gave it; table->set is as the lookup reads it */
    bool is_clear, is_constexpr; /* the file is for optimize: clarity; and also static C++ */
    const void *context;         /* for the printers of one kind of file */
    const char *kept_macros;     /* of write/macros.h */
    struct names names;
    bool is_rehearsal;  /* no rows are printed: the pass only finds the helpers that are named */
    size_t table_bytes; /* of the lookup's tables printed so far */
    struct text trace;  /* of write/trace.h */
    struct gap *gaps;
    size_t gap_count, gap_capacity;
};

/*
 * Each of these hides an earlier gap of the same name. Set every gap for every table, even one that
 * its variant will not print: that is what lets one test check the names in all templates.
 */
void gap_text(struct emitter *emitter, const char *name, const char *text);
void gap_name(struct emitter *emitter, const char *name, const char *text);
void gap_number(struct emitter *emitter, const char *name, uint64_t number);
void gap_flag(struct emitter *emitter, const char *name, bool holds);
void gap_rows(struct emitter *emitter, const char *name, line_printer *printer);
void gap_parts(struct emitter *emitter, const char *name, line_printer *printer);

/* One of our names as it is emitted. If it is a helper's, the helper will be. */
const char *template_name(struct emitter *emitter, const char *name);

/* Prints one part of a template, or for NULL what precedes its parts. */
void template_render(struct emitter *emitter, const char *name, const char *part);

/* What the template comes to without its rows, under the prefix kw. The emitter stays as it is. */
const char *template_preview(const struct emitter *emitter, const char *name);

/* Unless one is there, or a block has just opened. */
void template_add_blank_line(struct text *out);

/* Prints a whole file, with the helpers that it names. */
void template_write_file(struct emitter *emitter, const char *name, struct text *out);

const char *template_text(const char *name);

#endif
