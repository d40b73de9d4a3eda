/* Writes any bytes as a YAML scalar that our reader takes back unchanged, and with no warning. */
#include "print/private.h"
#include "warn/warn.h"

struct scalar scalar_of_code(const char *text)
{
    return (struct scalar){SCALAR_CODE, text, strlen(text)};
}

struct scalar scalar_of_value(const char *type, const char *text, size_t length, bool is_null)
{
    if (is_null)
        return (struct scalar){SCALAR_NULL, "", 0};
    if (type_is_string(type))
        return (struct scalar){SCALAR_STRING, text, length};
    const bool is_bare = type_kind(type) == TYPE_TEXT && warn_if_code_is_quoted(text);
    return (struct scalar){is_bare ? SCALAR_BARE : SCALAR_CODE, text, length};
}

static bool is_visible(struct scalar scalar, const char *excepted)
{
    for (size_t i = 0; i < scalar.length;) {
        const char first = scalar.text[i];
        if (unicode_is_invisible(unicode_next(scalar.text, scalar.length, &i)) &&
            !char_is_in(first, excepted))
            return false;
    }
    return true;
}

/* What the reader makes of other punctuation, or of a space, depends on the keywords around it. */
static bool is_plain_keyword(const char *text)
{
    for (const char *c = text; *c; c++) {
        if (!char_is_word(*c) && !char_is_in(*c, "-.+/$") && (unsigned char)*c < 0x80)
            return false;
    }
    return !warn_if_keyword_is_unquoted(text) && !string_equal(text, "-key");
}

static bool can_be_plain(struct scalar scalar, bool in_flow)
{
    const char *text = scalar.text;
    if (scalar.length == 0 || !is_visible(scalar, ""))
        return false;
    const char last = text[scalar.length - 1];
    if (char_is_in(*text, " ?:,[]{}#&*!|>'\"%@`") ||
        (*text == '-' && (text[1] == '\0' || text[1] == ' ')) || char_is_in(last, " :") ||
        strstr(text, ": ") || strstr(text, " #") || (in_flow && strpbrk(text, ",[]{}?:")))
        return false;
    if (scalar.kind == SCALAR_KEYWORD)
        return is_plain_keyword(text);
    if (scalar.kind == SCALAR_STRING)
        return !warn_if_string_is_unquoted(text);
    return !char_is_in(last, ",;") && !string_equal(text, "null");
}

/* A block's first line sets its indentation, and at most one line end follows its last. */
static bool wants_block(struct scalar scalar)
{
    const bool has_lines = scalar.kind == SCALAR_CODE && strchr(scalar.text, '\n');
    return (has_lines || scalar.kind == SCALAR_BARE) && scalar.length > 1 &&
           !char_is_in(*scalar.text, " \t\n") && is_visible(scalar, "\t\n") &&
           !string_equal(scalar.text + scalar.length - 2, "\n\n");
}

bool scalar_suits_flow(struct scalar scalar)
{
    return !wants_block(scalar) || can_be_plain(scalar, true);
}

static void print_block(struct text *out, struct scalar scalar, size_t indent)
{
    text_put(out, scalar.text[scalar.length - 1] == '\n' ? "|" : "|-");
    for (const char *line = scalar.text; *line;) {
        const size_t length = strcspn(line, "\n");
        text_format(out, "\n%*s", length > 0 ? (int)indent : 0, "");
        text_add(out, line, length);
        line += length + (line[length] == '\n');
    }
}

static void print_binary(struct text *out, struct scalar scalar)
{
    static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    text_put(out, "!!binary ");
    for (size_t start = 0; start < scalar.length; start += 3) {
        const size_t count = scalar.length - start;
        uint32_t group = 0;
        for (size_t i = 0; i < 3; i++)
            group = group << 8 | (i < count ? (unsigned char)scalar.text[start + i] : 0U);
        for (size_t i = 0; i < 4; i++)
            text_add(out, i <= count ? &digits[group >> (18 - 6 * i) & 63] : "=", 1);
    }
}

/* Only double quotes have escapes. They also spare a character constant its doubled quotes. */
static void print_quoted(struct text *out, struct scalar scalar)
{
    const bool is_double =
        !is_visible(scalar, "") || (strchr(scalar.text, '\'') && !strpbrk(scalar.text, "\"\\"));
    const char *quote = is_double ? "\"" : "'";
    struct text inside = {0};
    for (size_t i = 0; i < scalar.length; i++) {
        if (char_is_in(scalar.text[i], is_double ? "\"\\" : "'"))
            text_put(&inside, is_double ? "\\" : "'");
        text_char(&inside, scalar.text[i]);
    }
    text_put(out, quote);
    unicode_escape(out, inside.bytes, inside.length);
    text_put(out, quote);
    mem_release(inside.bytes);
}

void scalar_print(struct text *out, struct scalar scalar, size_t indent)
{
    if (scalar.kind == SCALAR_NULL) {
        text_put(out, "!!null ~");
    } else if (can_be_plain(scalar, indent == IN_FLOW)) {
        text_add(out, scalar.text, scalar.length);
    } else if (indent != IN_FLOW && wants_block(scalar)) {
        print_block(out, scalar, indent);
    } else if (unicode_is_valid(scalar.text, scalar.length)) {
        print_quoted(out, scalar);
    } else {
        INVARIANT(scalar.kind == SCALAR_KEYWORD);
        print_binary(out, scalar);
    }
}
