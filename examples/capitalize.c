/* Prints its arguments with the keywords of sql.yaml in capitals: capitalize Select x from t */
#include "sql.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

int main(int argc, char **argv)
{
    for (int i = 1; i < argc; i++) {
        const int keyword = sql_lookup(argv[i], strlen(argv[i]));
        for (const char *c = argv[i]; *c; c++)
            putchar(keyword == SQL_NOT_FOUND ? *c : toupper((unsigned char)*c));
        putchar(i + 1 < argc ? ' ' : '\n');
    }
    return 0;
}
