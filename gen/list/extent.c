/*
 * Finds the list: the braces or the #define that hold the rows, or else the rows' lines. A first or
 * last row that fails to match would fall outside those lines, so similar lines beside them count.
 */
#include "list/private.h"

static bool is_holder(const struct c_token *token)
{
    return token->kind == C_DIRECTIVE || c_is(token, "{");
}

bool extent_starts_item(const struct list *list, const struct c_token *token)
{
    /* A call starts with its qualifiers, as std::make_pair( does. */
    if (token->kind == C_NAME && c_is(token + 1, "(")) {
        while (c_is(token_before(list, token), "::") &&
               token_before(list, token - 1)->kind == C_NAME)
            token -= 2;
    }
    const struct c_token *before = token_before(list, token);
    while (before->kind == C_DIRECTIVE_END) {
        while (before->kind != C_DIRECTIVE)
            before = c_parent(before);
        before = token_before(list, before);
    }
    if (token_is_control(token) || (before->kind == C_STRING && token_is_joined(token)))
        return false;
    if (c_is(before, "="))
        return c_is(token_before(list, before), "]");
    if (c_is(before, ")") && c_parent(before))
        return !token_is_control(token_before(list, c_parent(before)));
    return before->kind == C_END || c_is_among(before, "{ } , ;") ||
           marks_of(list, before)->is_inert || marks_of(list, before)->is_taken ||
           (token->starts_line && !token_is_control(before) && before->kind != C_PUNCTUATOR);
}

/* Whether the braces are one element of an initializer. */
static bool is_element(const struct list *list, const struct c_token *brace)
{
    return brace->kind == C_OPENER && c_parent(brace) && !c_is(brace - 1, ")") &&
           extent_starts_item(list, brace);
}

/* Whether the braces belong to this row alone, so that its list lies further out. */
static bool is_own(const struct list *list, const struct c_token *brace, const struct row *row)
{
    return !c_is(row->text.start, "{") && is_element(list, brace) &&
           (row + 1 == list->rows + list->row_count || row[1].key.start > c_partner(brace));
}

/* A position is an index only in one whole array. */
static void note_gaps(struct list *list, const struct row *row, const struct c_token *brace)
{
    if (brace + 1 < list->part.start)
        rows_note_gap(list, brace + 1, "'after' leaves this one out");
    else if (brace > list->rows->text.start && !c_is(token_before(list, brace), ")"))
        rows_note_gap(list, row->text.start, "this one is in other braces than the first");
}

/* Returns the call or the braces that the row stands in, or its start, if nothing holds that. */
static const struct c_token *mark_holder(struct list *list, const struct row *row, bool *has_items)
{
    const struct c_token *item = row->text.start, *holder = c_parent(item);
    bool is_known = false;
    for (; holder && !is_known; item = holder, holder = c_parent(holder)) {
        is_known = marks_of(list, holder)->holds_row;
        if (is_holder(holder) && (is_known || !is_own(list, holder, row)))
            break;
        marks_of(list, holder)->holds_row = true;
        if (is_known)
            return NULL;
    }
    if (c_is(item, "(") && !item->starts_line && token_before(list, item)->kind == C_NAME)
        item--;
    const bool is_item = !list->has_rules && list->pattern_count > 0 &&
                         !c_is(row->text.start, "%") && extent_starts_item(list, item);
    *has_items |= !holder && is_item;
    if (holder) {
        marks_of(list, holder)->is_list = true;
        marks_of(list, holder)->has_items |= is_item;
    }
    if (holder && holder->kind == C_OPENER)
        note_gaps(list, row, holder);
    for (const struct c_token *each = row->key.start;
         (each = c_parent(each)) && each >= row->text.start;)
        marks_of(list, each)->holds_row = true;
    for (const struct c_token *each = holder; each && !marks_of(list, each)->holds_row;
         each = c_parent(each))
        marks_of(list, each)->holds_row = true;
    return holder ? NULL : item;
}

static const struct c_token *next_line(const struct c_token *token)
{
    do
        token = c_after(token);
    while (!token->starts_line && token->kind != C_END);
    return token;
}

static bool is_same(const struct c_token *a, const struct c_token *b)
{
    return a->length == b->length && memcmp(a->start, b->start, a->length) == 0;
}

static bool is_call(const struct c_token *token)
{
    return token->kind == C_NAME && !token_is_control(token) && c_is(token + 1, "(");
}

/* A macro's call has no body, and a ';' after it only if the rows have one or its name has theirs. */
static bool is_like_call(const struct c_token *line, const struct c_token *model)
{
    const struct c_token *after = c_after(line + 1);
    return !(c_is(after, "{") && !after->starts_line) &&
           (!c_is(after, ";") ||
            (model->length < line->length && strstr(c_spelling(line), c_spelling(model))) ||
            (is_call(model) && c_is(c_after(model + 1), ";")));
}

/* Whether a line outside the rows starts as one of theirs does. */
static bool is_similar(const struct list *list, const struct c_token *line,
                       const struct c_token *model)
{
    if (list->has_rules || c_is(model, "%"))
        return list->has_rules && *line->start != '%';
    if (line->is_unclosed || line[1].is_unclosed || !unicode_is_ascii(line->start, 1) ||
        is_same(line, model))
        return true;
    if (token_is_control(model))
        return token_is_control(line) || c_is(line, "{");
    if (is_call(line))
        return is_like_call(line, model);
    return line->kind == C_STRING || line->kind == C_CHARACTER || c_is(line, "{") ||
           (token_is_operand(line) &&
            (line[1].kind == C_END || line[1].starts_line || c_is(line + 1, ",") ||
             line[1].kind == C_STRING || (!is_call(model) && is_same(line + 1, model + 1))));
}

/* A file of further rows is seldom a header. */
static bool includes_rows(const struct c_token *line)
{
    if (!c_is_directive(line, "include"))
        return false;
    const char *name = c_spelling(line + 2);
    return strstr(name, ".def") || strstr(name, ".inc");
}

/* The lines from that of the first token to that of the last, with the similar ones beside them. */
static struct span lines_around(const struct list *list, const struct c_token *first,
                                const struct c_token *last)
{
    const struct c_token *model = list->tokens.at, *line = model;
    while ((line = next_line(line)) <= first)
        model = line;
    struct span lines = {0};
    for (line = list->tokens.at; line->kind != C_END; line = next_line(line)) {
        if (line->kind == C_DIRECTIVE && !includes_rows(line) && line != model &&
            !(model->kind == C_DIRECTIVE && is_same(line + 1, model + 1)))
            continue;
        if ((line >= model && line <= last) || line->kind == C_DIRECTIVE ||
            is_similar(list, line, model))
            lines = (struct span){lines.start ? lines.start : line, next_line(line)};
        else if (line < model)
            lines.start = NULL;
        else
            break;
    }
    return lines;
}

/* The outermost braces of the initializer that a token stands in, or its block or #define. Or NULL. */
static const struct c_token *array_of(const struct list *list, const struct c_token *token)
{
    for (size_t depth = 0; (token = c_parent(token)) && depth < LIMIT_NESTING; depth++) {
        if (is_holder(token) && !is_element(list, token))
            return token;
    }
    return NULL;
}

/* A pattern that is only a key matches all over a file, and not just in the array that is meant. */
static void check_one_array(const struct list *list)
{
    const struct c_token *first = array_of(list, list->rows->key.start);
    for (size_t r = 0; r < list->row_count; r++) {
        const struct row *row = &list->rows[r];
        if (marks_of(list, row->key.start)->is_skipped ||
            (first && row->key.start < c_partner(first)))
            continue;
        const struct c_token *array = array_of(list, row->key.start);
        if (!((array && c_is(array, "{")) || (first && c_is(first, "{"))))
            continue;
        const size_t place = place_of(list, row->key.start);
        source_warning(list->source, place,
                       "this key is not in the same braces as the first, on line %zu, so one of "
                       "them may be no keyword; mark the list with 'after' and 'before', or if "
                       "both are meant, write skip: '<_>'",
                       source_line(list->source, place_of(list, list->rows->key.start)));
        return;
    }
}

struct extent extent_find(struct list *list)
{
    const struct keywords_from *from = list->set->from;
    struct extent extent = {0};
    const struct c_token *first = NULL, *last = NULL;
    for (size_t r = 0; r < list->row_count; r++) {
        const struct row *row = &list->rows[r];
        const struct c_token *item = mark_holder(list, row, &extent.has_items);
        first = first ? first : item;
        last = item ? row->text.end - 1 : last;
    }
    extent.has_directives = first && first->kind == C_DIRECTIVE;
    if (first && list->pattern_count > 0)
        extent.lines = lines_around(list, first, last);
    if (list->row_count == 0 || list->pattern_count == 0)
        return extent;
    if (list->pattern_count == 1 && list->patterns->count == 1 && !from->after.text &&
        !from->before.text && !from->except)
        check_one_array(list);
    if (from->after.text)
        extent.marked = (struct span){list->part.start, list->rows[list->row_count - 1].text.end};
    if (from->before.text)
        extent.marked = (struct span){from->after.text ? list->part.start : list->rows->text.start,
                                      list->part.end};
    return extent;
}
