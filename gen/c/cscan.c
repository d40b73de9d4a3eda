#include "c/cscan.h"
#include "base/base.h"

#include <string.h>

/* Where the line ends, with those that a backslash joins to it. */
static const char *line_end(const char *text)
{
    const char *end = text + strcspn(text, "\n");
    while (*end && end > text && end[-1] == '\\')
        end += 1 + strcspn(end + 1, "\n");
    return end;
}

/* Past the comment or spliced line end at `text`, or `text` itself. */
static const char *skip_comment(const char *text)
{
    if (string_starts_with(text, "/*")) {
        const char *end = strstr(text + 2, "*/");
        return end ? end + 2 : text + strlen(text);
    }
    if (string_starts_with(text, "//"))
        return line_end(text);
    return string_starts_with(text, "\\\n") ? text + 2 : text;
}

/* At the quote that closes the literal, or at the end of its line if none does. */
static const char *literal_end(const char *text)
{
    const char quote = *text++;
    while (*text && *text != quote && *text != '\n')
        text += text[0] == '\\' && text[1] ? 2 : 1;
    return text;
}

/* If a raw string of C++ starts here, the text that closes it. Else NULL. */
static const char *raw_string_closer(const char *text)
{
    enum { LONGEST_DELIMITER = 16 };
    text += string_starts_with(text, "u8") ? 2 : char_is_in(*text, "uUL");
    if (text[0] != 'R' || text[1] != '"')
        return NULL;
    const size_t length = strcspn(text + 2, "()\\\" \t\n");
    return length <= LONGEST_DELIMITER && text[2 + length] == '('
               ? string_format(")%.*s\"", (int)length, text + 2)
               : NULL;
}

/* Past one literal, one word, one number with its digit separators, or else one character. */
static const char *skip_item(const char *text)
{
    if (char_is_in(*text, "\"'")) {
        const char *end = literal_end(text);
        return end + (*end == *text);
    }
    if (!char_is_word(*text))
        return text + 1;
    const char *closer = raw_string_closer(text);
    const char *end = closer ? strstr(text, closer) : NULL;
    if (end)
        return end + strlen(closer);
    const bool is_number = char_is_digit(*text);
    while (char_is_word(*text) || (is_number && *text == '\'' && char_is_word(text[1])))
        text++;
    return text;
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
        text = skip_item(text);
        scanner->kind = text[-1] == '"' ? TOKEN_OTHER : TOKEN_WORD;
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

bool cscan_is_open_literal(const struct scanner *scanner)
{
    if (scanner->kind == TOKEN_WORD)
        return raw_string_closer(scanner->start) != NULL;
    return char_is_in(*scanner->start, "\"'") && *literal_end(scanner->start) != *scanner->start;
}

static enum ending comment_ending(const char *comment)
{
    if (comment[1] == '*')
        return strstr(comment + 2, "*/") ? ENDS_CLEANLY : ENDS_IN_OPEN_COMMENT;
    size_t length = strlen(comment);
    while (char_is_in(comment[length - 1], " \t\f\v\r\n"))
        length--;
    const bool joins = comment[length - 1] == '\\' ||
                       (length > 3 && string_starts_with(comment + length - 3, "?\?/"));
    return joins ? ENDS_IN_JOINING_COMMENT : ENDS_IN_LINE_COMMENT;
}

enum ending cscan_ending(const char *code)
{
    const char *comment = NULL;
    for (const char *text = strchr(code, '/') ? code : ""; *text;) {
        const char *next = skip_comment(text);
        if (!char_is_in(*text, " \t\f\v\r\n"))
            comment = next != text && *text == '/' ? text : NULL;
        text = next != text ? next : skip_item(text);
    }
    return comment ? comment_ending(comment) : ENDS_CLEANLY;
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
