#include "base/base.h"
#include "write/private.h"

void wrap_step(struct c_place *place, const char *text)
{
    if (place->quote) {
        if (*text == place->quote)
            place->quote = '\0';
    } else if (place->in_comment) {
        place->in_comment = !string_starts_with(text, "*/");
    } else if (char_is_in(*text, "\"'")) {
        place->quote = *text;
    } else {
        place->in_comment = string_starts_with(text, "/*");
    }
}

bool wrap_is_code(const struct c_place *place)
{
    return !place->in_comment && !place->quote;
}

/* After a word, or else after an item of a list that has no spaces. */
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

/* At the last of the best places. A comment moves to a line above. */
static bool wrap_code(struct text *out, const char *line, size_t indent)
{
    const char *end = line + strlen(line);
    const bool in_macro =
        *line == '#' || end[-1] == '\\' || (out->length > 1 && out->bytes[out->length - 2] == '\\');
    struct c_place place = {0};
    size_t split = 0;
    int depth = 0, best = 1;
    for (size_t i = indent; line[i]; i++) {
        wrap_step(&place, line + i);
        if (place.in_comment && (!in_macro || *line == '#') &&
            strstr(line + i, "*/") == end - strlen("*/")) {
            wrap_add_line(out, string_format("%*s%s", (int)indent, "", line + i), false);
            while (line[i - 1] == ' ')
                i--;
            wrap_add_line(out, mem_copy(line, i), false);
            return true;
        }
        if (!wrap_is_code(&place))
            continue;
        depth += char_is_in(line[i], "([{") - char_is_in(line[i], ")]}");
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

void wrap_add_line(struct text *out, const char *line, bool in_comment)
{
    const size_t indent = strspn(line, " ");
    const bool has_users_comment = !in_comment && (strchr(line, '\n') || strstr(line, "//"));
    const bool fits = strlen(line) <= WRAP_WIDTH;
    if (fits || has_users_comment ||
        !(in_comment || string_starts_with(line + indent, "/*") ? wrap_comment(out, line, indent)
                                                                : wrap_code(out, line, indent)))
        text_format(out, "%s\n", line);
}
