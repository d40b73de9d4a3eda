/* Parses with Bison, from a lexer that returns the table's answer as the token. */
%code {
#include "grammar.inc"
#include <stdio.h>
#include <string.h>
int yylex(void);
void yyerror(const char *message);
}
%token NAME LET PRINT
%%
program: %empty | program statement;
statement: LET NAME { puts("a definition"); } | PRINT NAME { puts("an output"); };
%%
static const char text[] = "let x print x echo letter";
static const char *next = text, *const end = text + sizeof text - 1;

int yylex(void)
{
    size_t length;
    next += strspn(next, " ");
    if (next == end)
        return 0;
    const int token = kw_scan(next, (size_t)(end - next), &length);
    next += length;
    return length > 0 ? token : *next++; /* any other character is its own token */
}

void yyerror(const char *message) { fprintf(stderr, "%s\n", message); }

int main(void) { return yyparse(); }
