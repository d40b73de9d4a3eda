/* Compiles the program on standard input. */
#include "lexer.h"
#include "parser.h"

#include <stdio.h>

int main(void)
{
    static char text[1 << 20];
    const size_t length = fread(text, 1, sizeof text, stdin);
    if (!feof(stdin)) {
        fputs(ferror(stdin) ? "cannot read the program\n" : "the program is too long\n", stderr);
        return 1;
    }
    lexer_start(text, length);
    return yyparse();
}
