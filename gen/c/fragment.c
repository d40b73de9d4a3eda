/*
 * Small pieces of the user's C, such as a value or a condition: whether one stays in the place that
 * it is pasted into, and its text without padding or without the marks of its comments.
 */
#include "c/private.h"

size_t c_trimmed_length(const char *text)
{
    size_t length = strlen(text);
    while (length > 0 && char_is_in(text[length - 1], " \t\f\v\r\n"))
        length--;
    return length;
}

enum c_ending c_ending(const char *code)
{
    struct c_token last = {0};
    for (struct c_scanner scanner = c_scan_string(strchr(code, '/') ? code : ""); c_next(&scanner);)
        last = scanner.token.kind == C_DIRECTIVE_END ? last : scanner.token;
    if (!c_is_line_comment(&last))
        return last.is_unclosed && last.kind == C_COMMENT ? C_ENDS_IN_OPEN_COMMENT : C_ENDS_CLEANLY;
    const char *end = code + c_trimmed_length(code);
    const bool joins =
        end[-1] == '\\' || (end - last.start > 3 && string_starts_with(end - 3, "?\?/"));
    return joins ? C_ENDS_IN_JOINING_COMMENT : C_ENDS_IN_LINE_COMMENT;
}

static const char *comment_flaw(const char *code)
{
    const enum c_ending ending = c_ending(code);
    if (ending == C_ENDS_IN_JOINING_COMMENT)
        return "ends its comment with a backslash or ?\?/, which in C continues it on the next "
               "line; write the comment between /* and */";
    return ending == C_ENDS_IN_OPEN_COMMENT ? "leaves a comment open; close it with */" : NULL;
}

static const char *directive_flaw(const struct c_tokens *tokens)
{
    const struct c_branches branches = c_read_branches(tokens);
    mem_release(branches.at);
    if (branches.stray)
        return string_format("has an #%s with no #if; remove it, or add the #if",
                             c_spelling(branches.stray + 1));
    return branches.unclosed ? "leaves an #if open; close it with #endif, or use 'when'" : NULL;
}

/* Only parentheses nest in a macro's arguments, so no other bracket counts inside them. */
static const char *bracket_flaw(const struct c_token *token)
{
    const struct c_token *open = NULL, *parentheses_end = token;
    for (; token->kind != C_END; token++) {
        if (token->is_unclosed)
            return "leaves a quote open; close it";
        if (token < parentheses_end || (open && c_is(open, "(")))
            continue;
        if (token->kind == C_OPENER && !c_partner(token))
            open = token;
        else if (c_is(token, "("))
            parentheses_end = c_after(token);
        else if (token->kind == C_CLOSER &&
                 (!c_parent(token) || c_partner(c_parent(token)) != token))
            return string_format("has a '%s' that closes nothing; remove it, or open it",
                                 c_spelling(token));
    }
    return !open ? NULL
                 : string_format("leaves a '%s' open; close it with '%c'", c_spelling(open),
                                 c_is(open, "(")   ? ')'
                                 : c_is(open, "[") ? ']'
                                                   : '}');
}

/* The start of a designator, as in ".x" or "[2]", if the cell has one. Else NULL. */
static const char *designator_of(const struct c_token *cell, const struct c_token *end)
{
    const struct c_token *equals = cell;
    while (equals < end && !c_is(equals, "="))
        equals = c_after(equals);
    if (equals >= end || !c_is_among(cell, ". ["))
        return NULL;
    struct text designator = {0};
    for (const struct c_token *token = cell; token < (c_is(cell, ".") ? cell + 2 : c_after(cell));)
        c_add_spelling(&designator, token++);
    return text_finish(&designator);
}

static size_t count_cells_in(const struct c_token *brace)
{
    size_t count = 1;
    for (const struct c_token *end = c_cell_end(brace + 1);
         c_is(end, ",") && end[1].kind != C_CLOSER; end = c_cell_end(end + 1))
        count++;
    return count;
}

static void read_cells(struct c_outline *outline, const struct c_tokens *tokens)
{
    const struct c_token *first = tokens->at, *last = &first[tokens->count - 1];
    for (const struct c_token *cell = first, *end;; cell = end + 1, outline->cells++) {
        end = c_next_comma(cell);
        if (!outline->designator)
            outline->designator = designator_of(cell, end);
        if (end == last)
            break;
    }
    for (const struct c_token *token = first; token < last; token = c_after(token))
        outline->semicolons += c_is(token, ";");
    outline->cells_in_braces = c_is(first, "{") ? count_cells_in(first) : 0;
    outline->ends_in_comma = last > first && c_is(last - 1, ",");
    outline->ends_in_semicolon = last > first && c_is(last - 1, ";");
}

struct c_outline c_outline(const char *code)
{
    const struct c_tokens tokens = c_tokenize(code, strlen(code));
    struct c_outline outline = {.flaw = comment_flaw(code), .cells = 1, .is_literal = true};
    bool has_directive = false;
    for (const struct c_token *token = tokens.at; token->kind != C_END; token++) {
        has_directive |= token->kind == C_DIRECTIVE;
        outline.has_string |= token->kind == C_STRING && !token->is_unclosed;
        outline.is_literal &= token->kind != C_NAME && token->kind != C_DIRECTIVE;
    }
    if (!outline.flaw)
        outline.flaw = has_directive ? directive_flaw(&tokens) : bracket_flaw(tokens.at);
    if (!has_directive)
        read_cells(&outline, &tokens);
    mem_release(tokens.at);
    return outline;
}

/* A part of a qualified name is taken to be no macro. */
bool c_may_be_several_cells(const struct c_token *first, const struct c_token *end)
{
    for (const struct c_token *token = first; token < end; token = c_after(token)) {
        const struct c_token *angle = c_template_end(token + 1);
        if (angle && c_is(angle + 1, "::"))
            token = angle;
        else if (token->kind == C_NAME && !c_is_among(token, "NULL nullptr true false sizeof") &&
                 !c_is(token + 1, "::") && !(token > first && c_is(token - 1, "::")))
            return true;
    }
    return false;
}

const char *c_without_padding(const struct c_token *first, const struct c_token *end)
{
    struct text text = {0};
    const size_t length = first < end ? (size_t)(c_end(end - 1) - first->start) : 0;
    for (struct c_scanner scanner = c_scan(first->start, length); c_next(&scanner);) {
        text_put(&text, scanner.token.follows_space && !c_is(&scanner.token, ",") ? " " : "");
        text_add(&text, scanner.token.start, scanner.token.length);
    }
    return text_finish(&text);
}

const char *c_comment_text(const char *comments, size_t length)
{
    struct text text = {0};
    for (const char *line = mem_copy(comments, length), *end; *line; line = end + (*end == '\n')) {
        const char *last = end = line + strcspn(line, "\n");
        line += strspn(line, " \t/*");
        while (last > line && char_is_in(last[-1], " \t\\"))
            last--;
        const bool closes = last - line >= 2 && string_starts_with(last - 2, "*/");
        while (closes && last > line && char_is_in(last[-1], " \t/*"))
            last--;
        if (last > line)
            text_add(&text, line, (size_t)(last - line));
        text_put(&text, text.length > 0 ? "\n" : "");
    }
    while (text.length > 0 && text.bytes[text.length - 1] == '\n')
        text.length--;
    return text_finish(&text);
}

bool c_opens_comment(const char *text)
{
    return text[0] == '/' && char_is_in(text[1], "/*");
}

bool c_opens_whole_comment(const char *text)
{
    return c_opens_comment(text) && (text[1] == '/' || strstr(text, "*/"));
}

bool c_looks_like_expression(const char *text)
{
    return char_is_in(*text, "(&*{") && !strchr(text, ';');
}

bool c_looks_like_code(const char *text)
{
    const struct c_tokens tokens = c_tokenize_code(text);
    const struct c_token *first = tokens.at;
    const bool is_call = first->kind == C_NAME && c_is(first + 1, "(") && !first[1].follows_space;
    const struct c_token *end = is_call ? c_after(first + 1) : c_after(first);
    const bool is_code = is_call || c_is(first, "{")
                             ? end->kind == C_END || c_is_among(end, ", ;")
                             : first->kind == C_STRING && c_is_among(end, ", {");
    mem_release(tokens.at);
    return is_code;
}
