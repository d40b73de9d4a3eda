#include "lexer.h"

#include "parser.h"
#include "tokens.h"

#include <ctype.h>
#include <stdio.h>

static const char *next, *end;
static size_t line;

void lexer_start(const char *text, size_t length)
{
    next = text;
    end = text + length;
    line = 1;
}

/* A word that is no keyword is a name or a number. One such as 2x is neither. */
static int classify(struct span word)
{
    size_t digits = 0;
    while (digits < word.length && isdigit((unsigned char)word.start[digits]))
        digits++;
    if (digits == 0) {
        yylval.T_NAME = word;
        return T_NAME;
    }
    yylval.T_NUMBER = word;
    return digits == word.length ? T_NUMBER : T_YYUNDEF;
}

int yylex(void)
{
    for (; next < end && isspace((unsigned char)*next); next++)
        line += *next == '\n';
    if (next == end)
        return T_YYEOF;

    size_t length;
    int token = token_scan(next, (size_t)(end - next), &length);
    if (length == 0)
        token = token_prefix(next, (size_t)(end - next), &length);
    else if (token == TOKEN_NOT_FOUND)
        token = classify((struct span){next, length});
    next += length > 0 ? length : 1;
    return token;
}

void yyerror(const char *message)
{
    fprintf(stderr, "line %zu: %s\n", line, message);
}
