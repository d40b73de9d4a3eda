/* Cuts a list file, or a pattern, into C's tokens. The text need not be C. */
#ifndef READ_LIST_TOKENS_H
#define READ_LIST_TOKENS_H

#include "base/base.h"

enum lexeme_kind {
    LEXEME_END, /* of a directive, or of the text */
    LEXEME_NAME,
    LEXEME_NUMBER,
    LEXEME_STRING,
    LEXEME_CHARACTER,
    LEXEME_STRAY,  /* a quote that its line does not close */
    LEXEME_OPENER, /* a bracket */
    LEXEME_CLOSER,
    LEXEME_MARK,      /* any other punctuation */
    LEXEME_DIRECTIVE, /* the '#' that starts one */
    LEXEME_HOLE       /* <name>, in a pattern only */
};

struct lexeme {
    uint32_t start, length; /* in the code */
    /*
     * The last token of what starts here: a pair of brackets, adjacent string literals, or adjacent
     * directives. It is the token itself for any other, and for a bracket that is never closed.
     */
    uint32_t last;
    uint32_t group; /* the bracket or the directive that it stands in, plus one; else 0 */
    enum lexeme_kind kind : 8;
    bool starts_line : 1;
    bool is_hidden : 1; /* by a stray quote earlier on its line */
    /* The later stages set these. */
    bool is_inert : 1;     /* part of a directive, and not of a macro's body */
    bool is_parameter : 1; /* or the name that a #define defines */
    bool is_start : 1;     /* of a pattern, so that no hole crosses it */
    bool is_taken : 1;     /* as a part of a row */
    bool is_missed : 1;    /* as the key of something that is nearly a row */
};

/* Where a backslash and a line end were taken out of the code. */
struct splice {
    uint32_t offset, removed; /* `removed` counts the bytes of the earlier ones too */
};

struct tokens {
    struct text code;  /* with its continued lines joined */
    struct lexeme *at; /* the last is a LEXEME_END */
    size_t count, capacity;
    struct splice *splices;
    size_t splice_count, splice_capacity;
    size_t origin;       /* the place of the text's first byte */
    size_t open_comment; /* the place of one that is never closed, or SIZE_MAX */
};

struct tokens tokens_of_file(const char *text, size_t origin);
struct tokens tokens_of_pattern(const char *text);
void tokens_release(struct tokens *tokens);

const char *tokens_start(const struct tokens *tokens, size_t index);
const char *tokens_copy(const struct tokens *tokens, size_t index);
bool tokens_is(const struct tokens *tokens, size_t index, const char *text);

/* The places of a token's first byte, and just past its last. */
size_t tokens_place(const struct tokens *tokens, size_t index);
size_t tokens_end_place(const struct tokens *tokens, size_t index);

/* Whether white space or a comment stands before the token, which is not the first. */
bool tokens_follows_gap(const struct tokens *tokens, size_t index);

#endif
