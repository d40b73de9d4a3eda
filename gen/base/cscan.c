#include "base/cscan.h"

#include "base/mem.h"
#include "base/text.h"

#include <string.h>

/* Past the comment or spliced line end at `text`, or `text` itself. */
static const char *skip_comment(const char *text)
{
    if (string_starts_with(text, "/*")) {
        const char *end = strstr(text + 2, "*/");
        return end ? end + 2 : text + strlen(text);
    }
    if (string_starts_with(text, "//"))
        return text + strcspn(text, "\n");
    return string_starts_with(text, "\\\n") ? text + 2 : text;
}

/* Past one character, or one literal. */
static const char *skip_item(const char *text)
{
    const char quote = *text++;
    if (!char_is_in(quote, "\"'"))
        return text;
    while (*text && *text != quote && *text != '\n')
        text += text[0] == '\\' && text[1] ? 2 : 1;
    return text + (*text == quote);
}

bool cscan_next(struct scanner *scanner)
{
    const char *text = scanner->next;
    while (char_is_in(*text, " \t\f\v\r") || skip_comment(text) != text)
        text = skip_comment(text) != text ? skip_comment(text) : text + 1;
    scanner->start = text;
    scanner->kind = *text == '\0'         ? TOKEN_END
                    : *text == '\n'       ? TOKEN_LINE_END
                    : *text == '#'        ? TOKEN_DIRECTIVE
                    : char_is_word(*text) ? TOKEN_WORD
                                          : TOKEN_OTHER;
    if (scanner->kind == TOKEN_DIRECTIVE) {
        while (*text && *text != '\n')
            text = skip_comment(text) != text ? skip_comment(text) : skip_item(text);
    } else if (scanner->kind == TOKEN_WORD) {
        while (char_is_word(*text))
            text++;
    } else if (scanner->kind != TOKEN_END) {
        scanner->braces += *text == '{';
        scanner->braces -= *text == '}' && scanner->braces > 0;
        scanner->parentheses += *text == '(';
        scanner->parentheses -= *text == ')' && scanner->parentheses > 0;
        text = skip_item(text);
    }
    scanner->next = text;
    return scanner->kind != TOKEN_END;
}

bool cscan_next_code(struct scanner *scanner)
{
    while (cscan_next(scanner)) {
        if (scanner->kind == TOKEN_WORD || scanner->kind == TOKEN_OTHER)
            return true;
    }
    return false;
}

static size_t token_length(const struct scanner *scanner)
{
    return (size_t)(scanner->next - scanner->start);
}

bool cscan_is(const struct scanner *scanner, const char *token)
{
    return token_length(scanner) == strlen(token) && string_starts_with(scanner->start, token);
}

bool cscan_is_among(const struct scanner *scanner, const char *words)
{
    const size_t length = token_length(scanner);
    for (; words[1]; words = strchr(words + 1, ' ')) {
        if (strcspn(words + 1, " ") == length && memcmp(words + 1, scanner->start, length) == 0)
            return true;
    }
    return false;
}

const char *cscan_text(const struct scanner *scanner)
{
    return mem_copy(scanner->start, token_length(scanner));
}

bool cscan_defines(const struct scanner *scanner, struct scanner *name)
{
    if (scanner->kind != TOKEN_DIRECTIVE)
        return false;
    *name = (struct scanner){.next = scanner->start + 1};
    return cscan_next(name) && cscan_is(name, "define") && cscan_next(name);
}

/* Whether parameters and a body follow the token. */
static bool starts_function(struct scanner scanner)
{
    const size_t outside = scanner.parentheses;
    if (!cscan_next_code(&scanner) || !cscan_is(&scanner, "("))
        return false;
    while (scanner.parentheses > outside && cscan_next_code(&scanner))
        continue;
    return cscan_next_code(&scanner) && cscan_is_among(&scanner, " { noexcept throw ");
}

const char *cscan_find_definition(const char *code, const char *name)
{
    for (struct scanner scanner = {.next = code}, macro; cscan_next(&scanner);) {
        if (cscan_defines(&scanner, &macro) && cscan_is(&macro, name))
            return macro.start;
        if (cscan_is(&scanner, name) && starts_function(scanner))
            return scanner.start;
    }
    return NULL;
}
