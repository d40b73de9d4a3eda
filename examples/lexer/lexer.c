#include "lexer.h"

#include <stdbool.h>
#include <string.h>

static bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static bool is_word(char c)
{
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || is_digit(c);
}

static const char *skip_blanks(const char *s)
{
    for (;;) {
        if (*s == ' ' || (*s >= '\t' && *s <= '\r')) {
            s++;
        } else if (s[0] == '/' && s[1] == '/') {
            s += strcspn(s, "\n");
        } else if (s[0] == '/' && s[1] == '*') {
            const char *end = strstr(s + 2, "*/");
            s = end ? end + 2 : s + strlen(s);
        } else {
            return s;
        }
    }
}

static const char *skip_number(const char *s)
{
    for (s++; is_word(*s) || *s == '.' || ((*s == '+' || *s == '-') && strchr("eEpP", s[-1]));)
        s++;
    return s;
}

/* A literal that is never closed ends with its line. */
static const char *skip_literal(const char *s)
{
    const char quote = *s++;
    while (*s && *s != quote && *s != '\n')
        s += s[0] == '\\' && s[1] ? 2 : 1;
    return s + (*s == quote);
}

static const char *skip_punctuator(const char *s)
{
    if (s[0] == '.' && s[1] == '.' && s[2] == '.')
        return s + 3;
    if (s[0] == s[1] && strchr("<>+-&|#", *s))
        return s + 2 + ((*s == '<' || *s == '>') && s[2] == '=');
    if ((s[1] == '=' && strchr("<>+-&|^*/%!=", *s)) || (s[0] == '-' && s[1] == '>'))
        return s + 2;
    return s + 1;
}

struct token lexer_next(const char **source, const char *limit)
{
    const char *start = skip_blanks(*source), *end = start;
    struct token token = {TOKEN_END, C_KEYWORD_NOT_FOUND, start, 0};
    if (is_digit(*start) || (*start == '.' && is_digit(start[1]))) {
        token.kind = TOKEN_NUMBER;
        end = skip_number(start);
    } else if (is_word(*start)) {
        size_t length;
        token.keyword = (enum c_keyword_id)c_keyword_scan(start, (size_t)(limit - start), &length);
        end = start + length;
        token.kind = token.keyword == C_KEYWORD_NOT_FOUND ? TOKEN_IDENTIFIER : TOKEN_KEYWORD;
    } else if (*start == '"' || *start == '\'') {
        token.kind = TOKEN_LITERAL;
        end = skip_literal(start);
    } else if (*start) {
        token.kind = TOKEN_PUNCTUATOR;
        end = skip_punctuator(start);
    }
    token.length = (size_t)(end - start);
    *source = end;
    return token;
}
