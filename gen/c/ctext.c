/* Writes C: arbitrary bytes inside a literal or a comment, the user's code, and numbers. */
#include "c/private.h"

#include <inttypes.h>

enum { LITERAL_LINE = 80, CHARACTERS_PER_LINE = 12 };

static bool needs_no_escape(char c)
{
    return c >= ' ' && c <= '~' && c != '"' && c != '\\' && c != '?';
}

/* Whether the literal so far ends with an octal escape. */
static bool ends_in_octal(const struct text *out)
{
    size_t backslashes = 0;
    for (size_t i = 1; i <= 3; i++) {
        if (out->length < i || !char_is_digit(out->bytes[out->length - i]))
            return false;
    }
    while (backslashes + 3 < out->length && out->bytes[out->length - 4 - backslashes] == '\\')
        backslashes++;
    return backslashes % 2 == 1;
}

/* A digit after an octal escape is escaped too, or Microsoft's compiler warns. */
static void add_byte(struct text *out, char c)
{
    if ((unsigned char)c < ' ' || (unsigned char)c > '~' ||
        (char_is_digit(c) && ends_in_octal(out)))
        text_format(out, "\\%03o", (unsigned char)c);
    else
        text_char(out, c);
}

static bool is_trigraph(const char *bytes)
{
    return bytes[0] == '?' && bytes[1] == '?' && char_is_in(bytes[2], "=/'()!<>-");
}

static void add_escaped(struct text *out, char c, char quote)
{
    const bool after_question = out->bytes[out->length - 1] == '?';
    if (c == quote || c == '\\' || (c == '?' && after_question))
        text_char(out, '\\');
    if (c == '\n' || c == '\t')
        text_put(out, c == '\n' ? "\\n" : "\\t");
    else
        add_byte(out, c);
}

void ctext_literal(struct text *out, const char *bytes, size_t length, const char *ending)
{
    text_char(out, '"');
    size_t plain = 0;
    while (plain < length && plain < LITERAL_LINE && needs_no_escape(bytes[plain]))
        plain++;
    size_t line_start = out->length;
    text_add(out, bytes, plain);
    for (size_t i = plain; i < length; i++) {
        if (out->length - line_start >= LITERAL_LINE) {
            text_put(out, "\"\n        \"");
            line_start = out->length;
        }
        add_escaped(out, bytes[i], '"');
    }
    text_put(out, ending);
    text_char(out, '"');
}

void ctext_pointer(struct text *out, const char *bytes, size_t length)
{
    struct text literal = {0};
    ctext_literal(&literal, bytes, length, "");
    text_format(out, strchr(literal.bytes, '\n') ? "(%s)" : "%s", literal.bytes);
    mem_release(literal.bytes);
}

void ctext_one_line_literal(struct text *out, const char *bytes, size_t length)
{
    text_char(out, '"');
    for (size_t i = 0; i < length; i++)
        add_escaped(out, bytes[i], '"');
    text_char(out, '"');
}

void ctext_octal_literal(struct text *out, const char *bytes, size_t length)
{
    text_char(out, '"');
    for (size_t i = 0; i < length; i++) {
        if (char_is_in(bytes[i], "\"\\") || (i > 0 && i + 1 < length && is_trigraph(bytes + i - 1)))
            text_char(out, '\\');
        add_byte(out, bytes[i]);
    }
    text_char(out, '"');
}

void ctext_character_list(struct text *out, const char *bytes, size_t length)
{
    for (size_t i = 0; i < length; i++) {
        text_put(out, i == 0 ? "'" : i % CHARACTERS_PER_LINE ? " '" : "\n    '");
        add_escaped(out, bytes[i], '\'');
        text_put(out, "',");
    }
}

void ctext_define_array(struct text *out, const char *qualifier, const char *name,
                        const char *bytes, size_t length)
{
    text_format(out, "static %s char %s[] =\n    {", qualifier, name);
    ctext_character_list(out, bytes, length);
    text_put(out, " '\\0'};\n");
}

void ctext_comment(struct text *out, const char *bytes, size_t length)
{
    size_t start = 0;
    for (size_t i = 1; i < length; i++) {
        const char before = bytes[i - 1], c = bytes[i];
        if ((before == '*' && c == '/') || (before == '/' && c == '*') ||
            (i > 1 && is_trigraph(bytes + i - 2))) {
            unicode_escape(out, bytes + start, i - start);
            text_char(out, '\\');
            start = i;
        }
    }
    unicode_escape(out, bytes + start, length - start);
}

const char *ctext_comment_string(const char *string)
{
    struct text text = {0};
    ctext_comment(&text, string, strlen(string));
    return text_finish(&text);
}

void ctext_code(struct text *out, const char *code)
{
    bool has_directive = false, has_code = false;
    for (struct c_scanner scanner = c_scan_string(strpbrk(code, "#%") ? code : "");
         !has_directive && c_next(&scanner);) {
        has_directive = scanner.token.kind == C_DIRECTIVE;
        has_code |= !has_directive && scanner.token.kind != C_COMMENT;
    }
    if (has_directive && !has_code && code[strspn(code, " \t")] != '\n')
        text_char(out, '\n');
    text_add(out, code, c_trimmed_length(code));

    /* A space would not do after the backslash, since compilers join the lines across it. */
    const enum c_ending ending = c_ending(code);
    if (ending == C_ENDS_IN_JOINING_COMMENT)
        text_put(out, " //");
    else if (ending == C_ENDS_IN_OPEN_COMMENT)
        text_put(out, " */");
    if (has_directive || strstr(code, "//"))
        text_put(out, "\n    ");
}

size_t ctext_unsigned_size(uint64_t highest)
{
    return highest <= UINT8_MAX ? 1 : highest <= UINT16_MAX ? 2 : highest <= UINT32_MAX ? 4 : 8;
}

const char *ctext_unsigned_type(uint64_t highest)
{
    return string_format("uint%zu_t", 8 * ctext_unsigned_size(highest));
}

const char *ctext_int_string(int32_t number)
{
    return number == INT32_MIN ? "(-2147483647 - 1)" : string_format("%" PRId32, number);
}
