#ifndef LEXER_H
#define LEXER_H

#include <stddef.h>

/* A piece of the program's text. */
struct span {
    const char *start;
    size_t length;
};

/* The text needs no terminator, and must last as long as the parse. */
void lexer_start(const char *text, size_t length);

int yylex(void);
void yyerror(const char *message);

#endif
