/*
 * The only code that reads C. It also meets C++, and text that is only nearly C, such as a Bison
 * grammar, so it refuses nothing: it marks what is left open, and goes on. All of it takes time in
 * proportion to the text. Trigraphs are not replaced, as in the default modes of gcc and clang.
 */
#ifndef C_C_H
#define C_C_H

#include "base/base.h"

/* ---- Tokens, one at a time (scan.c) ---- */

enum c_kind {
    C_END, /* of the text; it has no length */
    C_NAME,
    C_NUMBER,
    C_STRING, /* with its prefix; it may be raw */
    C_CHARACTER,
    C_HEADER_NAME, /* <stdio.h> or "lex.h", after #include */
    C_OPENER,      /* ( [ { */
    C_CLOSER,
    C_PUNCTUATOR, /* or any byte that starts no other token */
    C_COMMENT,
    C_DIRECTIVE,    /* the '#' that starts one; the tokens of its line follow */
    C_DIRECTIVE_END /* at the end of that line; it has no length */
};

struct c_token {
    const char *start; /* in the scanned text, so its offset is `start - text` */
    uint32_t length;   /* as written, with any line splices inside it */
    /* c_link sets these two distances, in tokens. Both are 0 if there is no such token. */
    uint32_t to_partner; /* on to the end of a bracket, a directive or a template's arguments */
    uint32_t to_parent;  /* back to the bracket or the directive that the token stands in */
    enum c_kind kind : 8;
    bool starts_line : 1;   /* only white space and comments precede it on its line */
    bool follows_space : 1; /* or a comment */
    bool in_directive : 1;  /* from the C_DIRECTIVE to the C_DIRECTIVE_END */
    /* An unclosed quote takes the rest of its line, and a comment or a raw string all the rest. */
    bool is_unclosed : 1;
    bool may_have_splice : 1, is_digraph : 1;
};

/* A search that has been made is not repeated after c_restart, which keeps the time linear. */
struct c_search {
    const char *from, *to;
};

/* A copy of a scanner can look ahead. Only `token` is for its users. */
struct c_scanner {
    struct c_token token;
    const char *text, *next, *limit;
    bool at_line_start, in_directive;
    enum { C_EXPECT_ANY, C_EXPECT_DIRECTIVE_NAME, C_EXPECT_HEADER_NAME } expected;
    struct c_search quotes[2], comments[2], raw_string;
};

/* The text may hold any bytes, and needs no NUL after it. Invisible characters are white space. */
struct c_scanner c_scan(const char *text, size_t length);
struct c_scanner c_scan_string(const char *string);

/* Both return false at C_END. The second skips comments, and directives with all that is in them. */
bool c_next(struct c_scanner *scanner);
bool c_next_code(struct c_scanner *scanner);

/* Makes c_next go on from any offset. A directive stays open if that is inside its current token. */
void c_restart(struct c_scanner *scanner, size_t offset);

static inline const char *c_end(const struct c_token *token)
{
    return token->start + token->length;
}

/* These see a token as a compiler does: without its line splices, and "<%" as "{". */
bool c_is(const struct c_token *token, const char *spelling);
bool c_is_among(const struct c_token *token, const char *words); /* which spaces separate */
const char *c_spelling(const struct c_token *token);
void c_add_spelling(struct text *out, const struct c_token *token);

/* ---- Arrays of tokens, with their brackets paired (tokens.c) ---- */

/* The last token is a C_END, and is counted. mem_release(at) frees them early. */
struct c_tokens {
    struct c_token *at;
    size_t count, capacity;
    const char *unclosed_comment; /* where it starts, or NULL */
};

/* Both leave out comments. The second leaves out directives too, and takes NULL as empty. */
struct c_tokens c_tokenize(const char *text, size_t length);
struct c_tokens c_tokenize_code(const char *string);

/*
 * For a caller that drives a scanner itself: add the tokens that count, then the C_END, and link.
 * The brackets of a directive pair only with each other. A bracket that is still open when an outer
 * one closes stays without a partner, as the '[' does in "( [ )".
 */
void c_append(struct c_tokens *tokens, struct c_token token);
void c_link(struct c_tokens *tokens);

/* What closes an opener or a directive, and what a token stands in. NULL if there is none. */
const struct c_token *c_partner(const struct c_token *token);
const struct c_token *c_parent(const struct c_token *token);

/* The '>' or ">>" that answers a '<' after a name, if that may open template arguments. Or NULL. */
const struct c_token *c_template_end(const struct c_token *token);

/* The next token, past a whole pair of brackets or a whole directive. C_END is its own next. */
const struct c_token *c_after(const struct c_token *token);

/*
 * The token that ends the cell which starts here: a ',' outside brackets and template arguments, or
 * else a closer, a C_DIRECTIVE_END or the C_END. "a < b, c > d" is two cells, and "T<1, 2>::v" one.
 */
const struct c_token *c_cell_end(const struct c_token *token);

/* Adds the tokens before `end`, with one space wherever white space or a comment parts them. */
void c_add_tokens(struct text *out, const struct c_token *first, const struct c_token *end);

/* ---- The values of literals (literal.c) ---- */

/* The first token from here on that is not a closed string literal. */
const struct c_token *c_strings_end(const struct c_token *token);

/*
 * Adds the text of the adjacent string literals, or the one character constant, before `end`. If any
 * of them is wide, all are, and a numeric escape is then a character, which is added as UTF-8.
 * Returns false if an escape is unknown or out of range, or if the prefixes conflict.
 */
bool c_decode(struct text *out, const struct c_token *first, const struct c_token *end);

/* Steps over one of ISO C's escapes for a byte, from just after its backslash. -1 if it is none. */
int c_read_byte_escape(const char **text);

/* False unless the token is an integer of at most 64 bits, in any base and with any suffix. */
bool c_integer(const struct c_token *token, uint64_t *value);

/* ---- Directives, in an array of tokens (directive.c) ---- */

/* Whether the token starts a directive with one of these names, such as "if ifdef". */
bool c_is_directive(const struct c_token *token, const char *names);

/* The parts of a #define. Its body ends at the directive's partner. */
struct c_macro {
    const struct c_token *name;
    const struct c_token *parameters; /* the '(', or NULL */
    const struct c_token *body;
};

bool c_read_macro(const struct c_token *directive, struct c_macro *macro);

/*
 * What an #if, an #ifdef or any of their kin tests, as it would follow #if: "!defined(X)" for
 * "#ifndef X". It has no comments or splices. NULL for #else and for any other directive.
 */
const char *c_condition(const struct c_token *directive);

/* Whether the directive is "#ifndef X" or "#if !defined(X)", and a short "#define X" comes next. */
bool c_opens_guard(const struct c_token *directive);

/* The lines that one #if, #elif or #else governs. */
struct c_branch {
    const struct c_token *directive;
    const struct c_token *end;       /* the next #elif or #else, the #endif, or the C_END */
    const struct c_branch *previous; /* the branch before it of the same #if, or NULL */
    const struct c_branch *outer;    /* the branch that its #if stands in, or NULL */
};

struct c_branches {
    struct c_branch *at; /* in the order of the text */
    size_t count;
    const struct c_token *stray;     /* the first #elif, #else or #endif that has no #if, or NULL */
    const struct c_branch *unclosed; /* the innermost that has no #endif, or NULL */
};

struct c_branches c_read_branches(const struct c_tokens *tokens);

#endif
