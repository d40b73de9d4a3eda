/*
 * Lists the tokens of the C source on standard input. An identifier is interned, and numbered, where
 * it first appears; when that block closes it is forgotten.
 */
#include "fks_dict.h"
#include "lexer.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

struct symbol {
    struct fks_dict_entry *entry;
    size_t number, depth;
    struct symbol *older;
};

struct scopes {
    struct fks_dict names; /* each value is a struct symbol */
    struct symbol *newest;
    size_t depth, numbered;
};

static void *checked(void *block)
{
    if (!block) {
        fputs("lexer: out of memory\n", stderr);
        exit(1);
    }
    return block;
}

static const struct symbol *intern(struct scopes *scopes, const struct token *token)
{
    struct fks_dict_entry *entry;
    if (fks_dict_insert(&scopes->names, token->text, token->length, &entry) == FKS_DICT_PRESENT)
        return entry->value;
    struct symbol *symbol = checked(entry ? malloc(sizeof *symbol) : NULL);
    *symbol = (struct symbol){entry, ++scopes->numbered, scopes->depth, scopes->newest};
    entry->value = scopes->newest = symbol;
    return symbol;
}

static void forget_from(struct scopes *scopes, size_t depth)
{
    while (scopes->newest && scopes->newest->depth >= depth) {
        struct symbol *symbol = scopes->newest;
        scopes->newest = symbol->older;
        fks_dict_delete(&scopes->names, fks_dict_key(symbol->entry), symbol->entry->length);
        free(symbol);
    }
}

static char *read_source(void)
{
    char *source = NULL;
    size_t length = 0;
    for (size_t size = 4096; !source || length + 1 == size / 2; size *= 2) {
        source = checked(realloc(source, size));
        length += fread(source + length, 1, size - 1 - length, stdin);
    }
    source[length] = '\0';
    return source;
}

int main(void)
{
    static const char *const kinds[] = {"end",    "keyword", "identifier",
                                        "number", "literal", "punctuator"};
    struct scopes scopes = {0};
    fks_dict_init(&scopes.names, (uint64_t)time(NULL));
    char *source = read_source();
    const char *rest = source, *limit = source + strlen(source);
    for (struct token token; (token = lexer_next(&rest, limit)).kind != TOKEN_END;) {
        printf("%-10s %.*s", kinds[token.kind], (int)token.length, token.text);
        if (token.kind == TOKEN_IDENTIFIER)
            printf(" #%zu", intern(&scopes, &token)->number);
        putchar('\n');
        if (*token.text == '{')
            scopes.depth++;
        else if (*token.text == '}' && scopes.depth > 0)
            forget_from(&scopes, scopes.depth--);
    }
    forget_from(&scopes, 0);
    fks_dict_clear(&scopes.names);
    free(source);
    return ferror(stdin) != 0;
}
