#include "expect.h"

int main(void)
{
    const enum token_kind kind = token_value(KEY("iF"));
    const enum token_id id = TOKEN_ELSE_IF;
    EXPECT(kind == TOK_IF && token_value(KEY("ELSE")) == TOK_ELSE);
    EXPECT(token_value(KEY("x")) == TOK_IDENTIFIER && token_value(NULL, 0) == TOK_IDENTIFIER);
    EXPECT(sizeof token_values == 4 * sizeof kind);
    EXPECT(token_values[id] == TOK_ELSE && token_values[TOKEN_PLUS] == TOK_IDENTIFIER);
    EXPECT(TOKEN_NOT_FOUND == -1 && TOKEN_IF == 0 && TOKEN_ELSE == 1 && TOKEN_PLUS == 3);
    EXPECT(token_lookup(KEY("ELSE-if")) == id && token_lookup(KEY("else\rif")) == TOKEN_NOT_FOUND);
    EXPECT(strcmp(token_key(TOKEN_ELSE), "Else") == 0);
    return 0;
}
