/* Prints its arguments with the entities of html-entities.yaml replaced: unescape 'caf&eacute;' */
#include "html-entities.h"

#include <stdio.h>
#include <string.h>

static void print_unescaped(const char *text)
{
    while (*text) {
        /* The name is looked up where it stands: a lookup needs no terminator. */
        const char *end = *text == '&' ? strchr(text, ';') : NULL;
        const char *replacement =
            end ? html_entity_value(text + 1, (size_t)(end - text - 1)) : NULL;
        if (replacement) {
            fputs(replacement, stdout);
            text = end + 1;
        } else {
            putchar(*text++);
        }
    }
    putchar('\n');
}

int main(int argc, char **argv)
{
    for (int i = 1; i < argc; i++)
        print_unescaped(argv[i]);
    return 0;
}
