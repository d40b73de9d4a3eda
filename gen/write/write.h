/* The writer, which fills the templates in from a table. */
#ifndef WRITE_WRITE_H
#define WRITE_WRITE_H

#include "base/base.h"
#include "c/cscan.h"
#include "table/table.h"

/* ---- names.c ---- */

/* What each name in a template becomes in the emitted file. */

enum naming {
    NAMING_RUNTIME,    /* fks.h supplies the names that start with fks_ or FKS_ */
    NAMING_STANDALONE, /* the file has its own copies of those, under private names */
    NAMING_TYPELESS,   /* so too, and it needs no type of <stdint.h> */
    NAMING_GUARDED     /* so too, and no name is one that a user's macro or a header could hold */
};

/* Only gperf's stand-in has the last two. */
static inline bool naming_is_for_gperf(enum naming naming)
{
    return naming >= NAMING_TYPELESS;
}

struct names {
    enum naming naming;
    const char *prefix, *upper_prefix;
    const char *inline_words; /* what FKS_INLINE and FKS_STATIC are, or NULL to keep the macros */
    bool has_nullptr;
    struct text
        named; /* the private names in the code so far, with a space on both sides of each */
};

/* `is_code` is false for a word in a comment or a literal. */
void names_add(struct names *names, struct text *out, const char *word, bool is_code);

/* Whether the code has named this helper, and the file must define it. */
bool names_need(const struct names *names, const char *helper);

/* ---- template.c ---- */

/* Fills in the templates. templates/README.md describes their markers. */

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

/* ---- emit.c ---- */

/* The third stage: from a table to C text. */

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

/* ---- lookup.c ---- */

/* The lookup and its tables, which our own file and gperf's share: templates/file/tables.c. */

/* Starts an emitter for the table. `input` is the path that the first comment names. */
void lookup_begin(struct emitter *emitter, const struct table *table, const char *input,
                  enum naming naming);

/* Sets the gaps that test a key's length, given what to call the shortest and the longest. */
void lookup_add_length_gaps(struct emitter *emitter, const char *shortest, const char *longest);

/* ---- macros.c ---- */

/* Keeps a standard header that the output includes from replacing a macro of the user's. */

/* Whether <limits.h> may define the word, though ISO C's limits of the integer types lack it. */
bool macros_is_posix_limit(const struct scanner *word);

/* Adds the word to a list, unless it is there. The list has a space on both sides of each. */
void macros_note(struct text *list, const struct scanner *word);

/* Sets the gaps that print templates/file/keep_macro.h for each macro of the list, which may be NULL. */
void macros_add_gaps(struct emitter *emitter, const char *list);

/* ---- rows.c ---- */

/* The layout of every emitted table. A keyword's line says nothing of the others, so diffs stay small. */

/* Numbers, several to a line, each line led by the index of its first. They count as table bytes. */
void rows_numbers(struct emitter *emitter, const uint32_t *numbers, size_t count, uint32_t highest);

/* The same for an array from mem_zeroed, which it then releases. */
void rows_own_numbers(struct emitter *emitter, uint32_t *numbers, size_t count, uint32_t highest);

/* A number in hex, with zeros in front up to `width` digits. It must fit, and 16 is the most. */
void rows_hex(struct text *out, uint64_t number, size_t width);

/* Puts a space before an item of this width, or `next_line` if the current line has no room for it. */
void rows_make_room(struct text *out, size_t width, const char *next_line);

/* Adds an item of a list that has several to a line, each line led by the index of its first. */
void rows_add_item(struct text *out, size_t index, size_t count, const char *item);

/* Ends the current row with a comment that holds its number. */
void rows_end(struct text *out, size_t number);

/* A comment with the keyword. After the first, the row may go on. */
void rows_comment_with_key(struct text *out, const struct keyword *key);
void rows_end_with_key(struct text *out, const struct keyword *key);

#endif
