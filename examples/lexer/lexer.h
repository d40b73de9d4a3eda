/* Splits C source into preprocessing tokens. Line splices and trigraphs are not undone. */
#ifndef LEXER_H
#define LEXER_H

#include "keywords.h"

#include <stddef.h>

enum token_kind {
    TOKEN_END,
    TOKEN_KEYWORD,
    TOKEN_IDENTIFIER,
    TOKEN_NUMBER,
    TOKEN_LITERAL,
    TOKEN_PUNCTUATOR
};

struct token {
    enum token_kind kind;
    enum c_keyword_id keyword;
    const char *text; /* within the source */
    size_t length;
};

/* Reads a token, and steps *source past it. The source ends at `limit`, which points at a NUL. */
struct token lexer_next(const char **source, const char *limit);

#endif
