/*
 * Finds the comments that head a keyword or a section of them, so that the printed YAML keeps them.
 * They start with '#' in YAML and in gperf's input, and are C's in the file of keywords_from.
 */
#include "print/print.h"

static size_t indentation(const struct source *source, size_t line)
{
    return strspn(source->text.bytes + line, " \t");
}

/* A '#' that is indented further than the keyword's line may be inside the value before it. */
static const char *hash_comments_above(const struct source *source, size_t line)
{
    const char *bytes = source->text.bytes;
    size_t start = line;
    while (start > 0) {
        const size_t above = source_line_start(source, start - 1),
                     indent = indentation(source, above);
        if (!char_is_in(bytes[above + indent], indent <= indentation(source, line) ? "#\n" : "\n"))
            break;
        start = above;
    }
    struct text lines = {0};
    for (; start < line; start = source_line_end(source, start) + 1) {
        size_t first = start + indentation(source, start), end = source_line_end(source, start);
        if (first == end)
            continue;
        first += 1 + indentation(source, first + 1);
        while (end > first && char_is_in(bytes[end - 1], " \t"))
            end--;
        text_format(&lines, "%.*s\n", (int)(end - first), bytes + first);
    }
    return lines.bytes ? text_finish(&lines) : NULL;
}

/* In a macro's body, a backslash may follow the comment. */
static bool has_own_lines(const struct c_scanner *scanner)
{
    const char *before = scanner->token.start, *after = c_end(&scanner->token);
    while (before > scanner->text && char_is_in(before[-1], " \t"))
        before--;
    return (before == scanner->text || before[-1] == '\n') && after[strspn(after, " \t\\")] == '\n';
}

/*
 * The comments that have lines of their own, from the scanner's token up to the row on this line.
 * The first row gets only those that touch it, as the rest belong to the file.
 */
static const char *c_comments_above(struct c_scanner *scanner, const char *line, bool is_first)
{
    const struct c_token *token = &scanner->token;
    struct text lines = {0};
    for (; token->kind != C_END && c_end(token) < line; c_next(scanner)) {
        if (token->kind != C_COMMENT || !has_own_lines(scanner)) {
            lines.length = is_first ? 0 : lines.length;
            continue;
        }
        const char *text = c_comment_text(token->start, token->length);
        const char *next_line = strchr(c_end(token), '\n') + 1;
        if (*text && !c_looks_like_code(text))
            text_format(&lines, "%s\n", text);
        if (is_first && next_line[strspn(next_line, " \t")] == '\n')
            lines.length = 0;
    }
    return lines.bytes ? text_finish(&lines) : NULL;
}

void document_take_comments(struct document *document, const struct source *source)
{
    const struct keyset *set = &document->set;
    const char *bytes = source->text.bytes;
    const size_t count = keyset_keyword_count(set);
    const size_t list = source->second_path ? source->second_start : source->text.length;
    struct c_scanner scanner = c_scan(bytes + list, source->text.length - list);
    size_t line = 0, line_end = 0; /* of the keyword before */
    bool has_rows = false;
    c_next(&scanner);
    document->comments_above = mem_zeroed(count, sizeof *document->comments_above);
    for (size_t i = 0; i < count; i++) {
        const size_t place = set->keys[i].place;
        if (line <= place && place < line_end)
            continue;
        line = source_line_start(source, place);
        line_end = source_line_end(source, place);
        if (source_in_second(source, place)) {
            document->comments_above[i] = c_comments_above(&scanner, bytes + line, !has_rows);
            has_rows = true;
        } else if (place == line || !strstr(mem_copy(bytes + line, place - line), "keywords")) {
            document->comments_above[i] = hash_comments_above(source, line);
        }
    }
}
