/* Breaks a line of the emitted file that is too wide, where that does not change its meaning. */
#include "write/private.h"

/* Breaks a comment after a word, or else after an item of a list that has no spaces. */
static bool wrap_comment(struct text *out, const char *line, size_t indent)
{
    const size_t text = indent + strlen("/* ");
    size_t split = WRAP_WIDTH;
    while (split > text && line[split] != ' ' && line[split - 1] != ',')
        split--;
    if (string_equal(line + split, " */")) /* which should not stand alone */
        for (split--; split > text && line[split] != ' ';)
            split--;
    if (split <= text || indent >= WRAP_WIDTH / 2)
        return false;
    const char *margin = line[indent] == '*' ? "* " : line[indent] == '/' ? "   " : "";
    text_format(out, "%.*s\n", (int)split, line);
    split += line[split] == ' ';
    wrap_add_line(out, string_format("%*s%s%s", (int)indent, "", margin, line + split), true);
    return true;
}

/* How good a place for a break the space at line[i] is, or 0. `rest` is the width of the next line. */
static int merit(const char *line, size_t i, int depth, size_t rest)
{
    const bool is_statement_part = depth == 0 && rest <= WRAP_WIDTH;
    if (is_statement_part && (string_starts_with(line + i - 1, ") { ") ||
                              string_starts_with(line + i - 1, ") noexcept")))
        return 102;
    if (is_statement_part && string_starts_with(line + i - 2, " = "))
        return 101;
    return char_is_in(line[i - 1], ",=?:+|&^<>{") ? 100 - depth : 0;
}

/* Breaks code at the last of the best places. A comment at its end moves to a line above. */
static bool wrap_code(struct text *out, const char *line, size_t indent)
{
    const char *end = line + strlen(line);
    const bool in_macro =
        *line == '#' || end[-1] == '\\' || (out->length > 1 && out->bytes[out->length - 2] == '\\');
    struct c_scanner scanner = c_scan_string(line);
    const struct c_token *token = &scanner.token;
    size_t split = 0;
    int depth = 0, best = 1;
    for (size_t i = indent; line[i]; i++) {
        const bool is_code = c_is_code_at(&scanner, line + i);
        if (token->kind == C_COMMENT && token->start == line + i && c_end(token) == end &&
            !token->is_unclosed && (!in_macro || *line == '#')) {
            wrap_add_line(out, string_format("%*s%s", (int)indent, "", line + i), false);
            while (line[i - 1] == ' ')
                i--;
            wrap_add_line(out, mem_copy(line, i), false);
            return true;
        }
        if (!is_code)
            continue;
        if (token->start == line + i)
            depth += (token->kind == C_OPENER) - (token->kind == C_CLOSER);
        if (line[i] != ' ' || i <= WRAP_WIDTH / 4 || i + strlen(" \\") > WRAP_WIDTH ||
            line[i + 1] == '\\')
            continue;
        const int here = merit(line, i, depth, indent + 3 + strlen(line + i));
        split = here >= best ? i : split;
        best = here >= best ? here : best;
    }
    if (split == 0 || indent >= WRAP_WIDTH / 4)
        return false;
    text_format(out, "%.*s%s\n", (int)split, line, in_macro ? " \\" : "");
    wrap_add_line(out, string_format("%*s%s", (int)indent + 4, "", line + split + 1), false);
    return true;
}

static bool wrap(struct text *out, const char *line, bool in_comment)
{
    const size_t indent = strspn(line, " ");
    struct c_scanner scanner = c_scan_line(line, strlen(line), in_comment);
    c_is_code_at(&scanner, line + indent);
    const struct c_token first = scanner.token;
    bool has_line_comment = c_is_line_comment(&first);
    while (c_next(&scanner))
        has_line_comment |= c_is_line_comment(&scanner.token);
    /* Only the user's code has line comments or several lines, and it stays as it was written. */
    if (!in_comment && (has_line_comment || strchr(line, '\n')))
        return false;
    if (first.kind == C_COMMENT && c_end(&first) > line + WRAP_WIDTH)
        return wrap_comment(out, line, indent);
    return !in_comment && wrap_code(out, line, indent);
}

void wrap_add_line(struct text *out, const char *line, bool in_comment)
{
    if (strlen(line) <= WRAP_WIDTH || !wrap(out, line, in_comment))
        text_format(out, "%s\n", line);
}
