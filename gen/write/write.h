/* The writer, which fills the templates in from a table. templates/README.md describes them. */
#ifndef WRITE_WRITE_H
#define WRITE_WRITE_H

#include "base/base.h"
#include "c/c.h"
#include "table/table.h"

/* ---- names.c ---- */

enum naming {
    NAMING_RUNTIME,    /* fks.h supplies the names that start with fks_ or FKS_ */
    NAMING_STANDALONE, /* the file has its own copies of those, under private names */
    NAMING_GUARDED /* so too, and it has no name or type that a user's macro or a header could hold */
};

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

struct emitter;

/* Prints whole lines to emitter->out. Runs only if a template asks for them. */
typedef void line_printer(struct emitter *emitter);

enum variable_kind {
    VARIABLE_TEXT,  /* a number, or the user's text, which is copied as it is */
    VARIABLE_NAME,  /* a name or a type of ours, which is renamed as a template's own are */
    VARIABLE_FLAG,  /* for a condition */
    VARIABLE_ROWS,  /* of a table, which name no helper that their template does not */
    VARIABLE_PARTS, /* lines that may name any helper, such as those of other templates */
};

struct variable {
    enum variable_kind kind;
    const char *name, *text;
    bool holds;
    line_printer *printer;
};

/* One file as it is being written. */
struct emitter {
    const struct table *table;
    const struct keyset *set; /* as the input gave it; table->set is as the lookup reads it */

    /* What the file holds. */
    const char
        *only_caller; /* the public function that looks a key up, or "" if not just one does */
    bool has_lookup;
    bool compares;      /* a plain lookup ends by comparing with the keyword's text */
    bool has_flash;     /* what only the file's functions read goes into an AVR's flash */
    bool has_owners;    /* a row may spell another keyword, or none: through an alias or a `when` */
    bool has_word_rows; /* the keywords' words are in a list of rows, and not in the slots */
    bool shows_keys;    /* the user can see the keywords themselves */
    bool text_is_lowered;               /* and so is not as the input spelt it */
    bool values_share_rows;             /* each value stands on the line of its spelling */
    const char **values, *absent_value; /* for those lines: by keyword, and under a false `when` */

    /* The file's style. */
    bool is_plain;        /* a row is an int, and needs no cast */
    bool is_clear;        /* it is our own file for optimize: clarity */
    bool is_constexpr;    /* so too, and it is static C++, whose functions can be constexpr */
    bool is_made_by_call; /* the first call makes the user's data, as in C++ without `constexpr` */
    const char *const_word; /* which makes a table constant: "const" or "constexpr" */
    struct names names;

    /* The state of the printing. */
    struct text *out;
    struct variable *variables;
    size_t variable_count, variable_capacity;
    size_t scope;      /* the variables from here on last until the current printer returns */
    bool is_rehearsal; /* no rows are printed: the pass only finds the helpers that are named */
    bool lists_units;  /* the table being printed is that of the keywords' 16-bit units */
    const char *kept_macros; /* the list that macros_define was given */
    const void *context;     /* for the printers of one kind of file */
    size_t table_bytes;      /* of the lookup's tables printed so far */
    struct text trace;       /* the lines of the templates that were printed, for the tests */
};

/*
 * Define every variable for every table, even one that the table will not print. That lets one test
 * check the names in all templates.
 */
void define_text(struct emitter *emitter, const char *name, const char *text);
void define_name(struct emitter *emitter, const char *name, const char *text);
void define_number(struct emitter *emitter, const char *name, uint64_t number);
void define_flag(struct emitter *emitter, const char *name, bool holds);
void define_rows(struct emitter *emitter, const char *name, line_printer *printer);
void define_parts(struct emitter *emitter, const char *name, line_printer *printer);

/* One of our names as it is emitted. If it is a helper's, the helper will be. */
const char *template_name(struct emitter *emitter, const char *name);

/* Prints one part of a template, or for NULL what precedes its parts. */
void template_render(struct emitter *emitter, const char *name, const char *part);

/* Unless one is there, or a block has just opened. */
void template_add_blank_line(struct text *out);

/* Prints a whole file, with the helpers that it names. */
void template_write_file(struct emitter *emitter, const char *name, struct text *out);

const char *template_text(const char *name);

/* ---- emit.c ---- */

struct emit_request {
    const char *input;    /* only the base names of these two are used */
    const char *header;   /* NULL for none */
    const char *checksum; /* of the input, or NULL to record none */
    bool standalone, is_static;
};

/* Sets every variable of our own form of file. */
void emit_begin(struct emitter *emitter, const struct table *table,
                const struct emit_request *request);

/* Fills `header` only if one is asked for. Returns the size of the lookup's tables in bytes. */
size_t emit_table(const struct table *table, const struct emit_request *request,
                  struct text *source, struct text *header);

const char *emit_runtime(void);

/* ---- lookup.c ---- */

/* Sets the variables that both kinds of file use, once the emitter's own members are filled in. */
void lookup_define(struct emitter *emitter, const char *input);

/* An emitter for the table, with no variables yet. */
struct emitter emitter_for(const struct table *table, enum naming naming);

/* ---- includes.c ---- */

/* Whether the text starts with the name of one of C's own headers, such as <stdio.h>. */
bool header_is_standard(const char *name);

/* Whether <limits.h> may define the word, though ISO C's limits of the integer types lack it. */
bool macros_is_posix_limit(const struct c_token *word);

/* Adds the word to a list, unless it is there. The list has a space on both sides of each. */
void macros_note(struct text *list, const struct c_token *word);

/* Sets the variables that print templates/file/keep_macro.h for each macro of the list, which may be NULL. */
void macros_define(struct emitter *emitter, const char *list);

/* ---- rows.c ---- */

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

/*
 * Adds items, with spaces between them, to a list whose lines are led by a label of up to `highest`.
 * They start a new line unless they all fit on the current one. The last line is left open.
 */
void rows_add_labelled(struct text *out, size_t label, size_t highest, const char *items);

/* A character constant, or a number for a unit that is better not written as one. */
const char *rows_character(uint32_t unit);

/* Ends the current row with a comment that holds its number. */
void rows_end(struct text *out, size_t number);

/* A comment with the keyword. After the first, the row may go on. */
void rows_comment_with_key(struct text *out, const struct keyword *key);
void rows_end_with_key(struct text *out, const struct keyword *key);

/*
 * Ends the row with a comment that has a keyword and its aliases. `alias` is the row of the first
 * alias that no earlier keyword has, and moves past those of this one.
 */
void rows_end_with_spellings(struct text *out, const struct keyset *set, size_t row, size_t *alias);

#endif
