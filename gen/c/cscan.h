/* Just enough understanding of the user's C to walk its tokens and to see what it defines. */
#ifndef BASE_CSCAN_H
#define BASE_CSCAN_H

#include <stdbool.h>
#include <stddef.h>

/* A directive is one token. So is a literal, which is of the kind TOKEN_OTHER. */
enum token_kind { TOKEN_END, TOKEN_LINE_END, TOKEN_DIRECTIVE, TOKEN_WORD, TOKEN_OTHER };

/* Starts as {.next = code}. A copy can look ahead. */
struct scanner {
    const char *start, *next; /* of the current token, and after it */
    enum token_kind kind;
    size_t braces, parentheses; /* open after the current token */
};

/* Both skip comments, and return false at the end. The second skips directives and line ends too. */
bool cscan_next(struct scanner *scanner);
bool cscan_next_code(struct scanner *scanner);

bool cscan_is(const struct scanner *scanner, const char *token);

/* Whether the token is in a list that has a space on both sides of each word. */
bool cscan_is_among(const struct scanner *scanner, const char *words);

const char *cscan_text(const struct scanner *scanner);

/* Whether the token starts a string or a character constant that nothing closes. */
bool cscan_is_open_literal(const struct scanner *scanner);

/* A joining comment is a line comment whose last character is a backslash, or its trigraph. */
enum ending { ENDS_CLEANLY, ENDS_IN_LINE_COMMENT, ENDS_IN_JOINING_COMMENT, ENDS_IN_OPEN_COMMENT };

/* Blanks and line ends after the code do not count. */
enum ending cscan_ending(const char *code);

/* If the token is a #define, moves `name` to the macro's name. */
bool cscan_defines(const struct scanner *scanner, struct scanner *name);

/* Where the code first defines a macro or a function of this name, or NULL. */
const char *cscan_find_definition(const char *code, const char *name);

#endif
