/*
 * What the stages of keywords_from share. They cut the file into tokens, find its rows, make
 * keywords of those, and then account for whatever else in the list could be a row.
 */
#ifndef LIST_PRIVATE_H
#define LIST_PRIVATE_H

#include "c/c.h"
#include "list/list.h"

#include "fks_dict.h"

/* The tokens from `start` up to `end`. */
struct span {
    const struct c_token *start, *end;
};

enum step_kind {
    STEP_FIXED,
    STEP_QUOTED_KEY,
    STEP_BARE_KEY,
    /* The rest are the holes that take a run of tokens. */
    STEP_CODE,
    STEP_STRING,
    STEP_DROPPED
};

struct step {
    enum step_kind kind;
    const char *text; /* the fixed token, or the hole's name */
    /* The long runs that the hole has crossed, the innermost last, so that none is crossed again. */
    struct span *runs;
    size_t run_count, run_capacity;
};

struct pattern {
    const char *text;
    struct step *steps;
    size_t count;
    size_t key;   /* the index of that step, or `count` in a pattern of `skip` */
    bool is_rule; /* an action follows the key, as in flex */
};

/* What is known of one token. */
struct marks {
    const char *mismatch;  /* why it is no key, if it has the key's place in what is nearly a row */
    uint32_t width;        /* of what starts here: brackets, or adjacent strings or directives */
    bool is_inert : 1;     /* it is part of a directive, and not of a macro's body */
    bool is_parameter : 1; /* or the name that a #define defines */
    bool is_start : 1;     /* of a pattern, so no hole crosses it */
    bool is_taken : 1;     /* as a part of a row */
    bool is_key : 1;       /* of a row, or a name that stands beside one */
    bool is_missed : 1;  /* what is nearly a row here can be nothing else, even outside the list */
    bool is_skipped : 1; /* a pattern of `skip` matches it */
    bool is_dead : 1;    /* it stands under #if 0 */
    bool holds_row : 1;  /* it is a bracket or a #define with a row somewhere inside */
    bool is_list : 1;    /* it is the brace or the #define that holds the rows */
    bool has_items : 1;  /* those rows stand one after another, and not in statements */
};

/* What one hole of a row has matched. */
struct cell {
    const struct step *step;
    struct span text;
    bool has_directive;
    const struct cell *next;
};

struct row {
    struct span text, key;
    const struct cell *cells;
    bool is_whole;                 /* if not, it is only a part of some longer text */
    const struct c_token *depends; /* the outermost #if over it that is no include guard, or NULL */
    const char *condition;         /* under `conditions: copy`; NULL if it always holds */
};

struct list {
    struct keyset *set;
    struct source *source;
    struct pattern *patterns; /* none for `rows: bison` */
    size_t pattern_count;
    bool has_rules;
    struct c_tokens tokens;
    struct marks *marks; /* by token */
    struct span part;    /* what `after` and `before` leave */
    size_t end;          /* the place of `before`, or of the file's end */
    struct row *rows;
    size_t row_count, row_capacity;
    struct fks_dict mentions;  /* what rows.c knows of each key */
    struct text key, identity; /* the key that was read last, and its form in `mentions` */
    const struct c_token *gap; /* the first text that would move a later row from its index */
    const char *gap_reason;
};

/* ---- tokens.c ---- */

/* With `opens_comments`, the text of comments is read as if it were code. */
void tokens_read(struct list *list, bool opens_comments);

static inline struct marks *marks_of(const struct list *list, const struct c_token *token)
{
    return &list->marks[token - list->tokens.at];
}

static inline size_t place_of(const struct list *list, const struct c_token *token)
{
    return (size_t)(token->start - list->source->text.bytes);
}

/* The next token, past a pair of brackets, adjacent string literals or adjacent directives. */
static inline const struct c_token *token_after(const struct list *list,
                                                const struct c_token *token)
{
    return token + marks_of(list, token)->width;
}

/* The token before this one. Before the first, it is a C_END. */
const struct c_token *token_before(const struct list *list, const struct c_token *token);

bool token_is_string(const struct c_token *token); /* and is closed */
bool token_is_operand(const struct c_token *token);
bool token_is_control(const struct c_token *token); /* such as `if` or `return` */

/* Whether the token follows another with nothing between them. */
bool token_is_joined(const struct c_token *token);

/* The tokens as they would be written, with one space for each gap. */
const char *span_text(struct span span);

/* ---- pattern.c ---- */

/* Reports what is wrong at the pattern's place. One of `skip` must have no key. */
void pattern_read(struct pattern *pattern, const struct attribute *written, bool is_skip,
                  const struct list *list);

static inline bool step_is_run(const struct step *step)
{
    return step->kind >= STEP_CODE;
}

/* ---- match.c and bison.c ---- */

/* These fill list->rows. */
void match_rows(struct list *list);
void bison_read_rows(struct list *list);

void match_skip(struct list *list, const struct pattern *pattern);

/* ---- conditions.c ---- */

/* Gives each row its `depends` and its `condition`, and marks the tokens that are dead. */
void conditions_read(struct list *list);

/* What one branch of an #if says of a key. */
struct variant {
    const char *condition;
    struct attribute *attributes;
    struct variant *next;
};

/* Gives a keyword the values of all its branches, and with `sets_when` their conditions. */
void conditions_join(struct list *list, struct keyword *key, const struct variant *variants,
                     bool sets_when);

/* Once all keywords are there, makes C of each column of strings that depends on a condition. */
void conditions_finish(struct list *list);

/* ---- rows.c ---- */

void rows_add(struct list *list, struct row row);
struct cell *rows_new_cell(const struct step *step, struct span text);

/* Makes keywords of the rows. Those that the set has already amend them, or else follow them. */
void rows_make_keywords(struct list *list);

/* Says that `except` leaves this key out, or that `only` does if it counts. NULL if neither does. */
const char *rows_leave_out(struct list *list, struct span key, bool only_counts);

/* Notes that the rows after this token would not have their index in the user's array. */
void rows_note_gap(struct list *list, const struct c_token *token, const char *reason);

/* ---- extent.c ---- */

/* The parts of the list that no braces and no #define hold. Either span may be {0}. */
struct extent {
    struct span lines;   /* of the rows that stand in nothing */
    struct span marked;  /* from `after`, or up to `before` */
    bool has_items;      /* as in struct marks */
    bool has_directives; /* the rows are such lines as #define IF "if" */
};

/* Also marks what holds the other rows. */
struct extent extent_find(struct list *list);

/* Whether the token stands where an element of an initializer or a statement would start. */
bool extent_starts_item(const struct list *list, const struct c_token *token);

/* ---- account.c and report.c ---- */

/* Warns of whatever in the list could be a row, and is neither taken nor excused. */
void account_for_list(struct list *list);

/* Some text that could be a row, and is none. */
struct leftover {
    struct span text;
    struct span key;            /* empty if nothing in it can be the key */
    const struct c_token *lead; /* the start of its declaration, such as %left, or NULL */
};

/* The leftovers so far, by shape. It starts as {0}. */
struct report {
    struct shape *shapes;
    size_t count;
};

void report_add(struct report *report, const struct list *list, struct leftover leftover);
void report_print(const struct report *report, const struct list *list);

#endif
