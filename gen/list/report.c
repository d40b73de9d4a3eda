/*
 * Warns of the text that could be a row and is none. One warning covers all the text of one shape,
 * and gives the pattern that would read it and the one that would skip it.
 */
#include "list/private.h"

enum { MOST_SHAPES = DIAGNOSTIC_CAP + 1, LONGEST_SHAPE = 48 /* tokens */ };

struct shape {
    const char *skip; /* the pattern that matches it, or NULL if it is a token with no context */
    struct leftover first;
    size_t count;
};

/* Writes text as a pattern. Its holes are <_> unless `model` has names for them. */
struct writer {
    struct text out;
    struct span key;
    const char *key_hole;
    const struct pattern *model;
    size_t holes, tokens;
};

static void add_token(struct writer *writer, const struct c_token *token, const char *text)
{
    const bool is_spaced = token->follows_space && writer->out.length > 0 &&
                           token->kind != C_CLOSER && token[-1].kind != C_OPENER && *text != ',';
    text_put(&writer->out,
             is_spaced || (writer->out.length > 0 && c_is(token - 1, ",")) ? " " : "");
    text_put(&writer->out, text);
    writer->tokens++;
}

static void add_hole(struct writer *writer, const struct c_token *token)
{
    const char *name = "_";
    for (size_t i = 0, holes = 0; writer->model && i < writer->model->count; i++) {
        const struct step *step = &writer->model->steps[i];
        if (step_is_run(step) && holes++ == writer->holes &&
            (step->kind != STEP_STRING || token->kind == C_STRING))
            name = step->text;
    }
    add_token(writer, token, string_format("<%s>", name));
    writer->holes++;
}

/* Keeps the brackets, the commas, the designators and the cell of the key. Other cells are holes. */
static void add_text(struct writer *writer, struct span text)
{
    for (const struct c_token *token = text.start; token < text.end;) {
        const struct c_token *end = token;
        const bool starts_cell =
            token > text.start && (token[-1].kind == C_OPENER || c_is_among(token - 1, ", ; ="));
        while (starts_cell && !c_is(token, ".") && end < text.end && end->kind != C_CLOSER &&
               !c_is_among(end, ", ;"))
            end = c_after(end);
        if (writer->tokens >= LONGEST_SHAPE)
            return;
        if (token->kind == C_DIRECTIVE && end == token) {
            token = c_after(token);
        } else if (token == writer->key.start) {
            add_token(writer, token, writer->key_hole);
            token = writer->key.end;
        } else if (end > token && !(token <= writer->key.start && writer->key.start < end)) {
            add_hole(writer, token);
            token = end;
        } else {
            /* A template's argument must not look like a hole. */
            add_token(writer, token, c_is(token, "<") ? "< " : c_spelling(token));
            token++;
        }
    }
}

static bool is_bracketed(struct span text)
{
    return c_is(text.start, "{") ? text.end == c_after(text.start)
                                 : text.start->kind == C_NAME && c_is(text.start + 1, "(") &&
                                       text.end == c_after(text.start + 1);
}

/* Whether the last hole of a `skip` that starts at `lead` would take the token. */
static bool is_in_reach(const struct c_token *lead, const struct c_token *token)
{
    while (token > lead && token - lead < LONGEST_SHAPE && !token->starts_line && !c_is(token, ","))
        token--;
    return token == lead;
}

static const char *skip_for(const struct list *list, struct leftover leftover)
{
    const struct c_token *start = leftover.text.start, *before = token_before(list, start);
    if (is_bracketed(leftover.text)) {
        struct writer writer = {.key = leftover.key, .key_hole = "<_>"};
        writer.key.start = writer.key.start ? writer.key.start : leftover.text.end;
        add_text(&writer, leftover.text);
        return text_finish(&writer.out);
    }
    if (leftover.lead && is_in_reach(leftover.lead, start))
        return string_format("%%%s <_>", c_spelling(leftover.lead + 1));
    if (!start->starts_line && !marks_of(list, before)->is_taken &&
        (before->kind == C_NAME || c_is_among(before, "= == != <<")))
        return string_format("%s <_>", c_spelling(before));
    return NULL;
}

/* For text that has no brackets to give it a shape. */
static bool are_alike(struct span a, struct span b)
{
    return a.start->kind == b.start->kind && a.start->is_unclosed == b.start->is_unclosed &&
           a.start->starts_line == b.start->starts_line &&
           token_is_joined(a.end) == token_is_joined(b.end);
}

void report_add(struct report *report, const struct list *list, struct leftover leftover)
{
    if (!report->shapes)
        report->shapes = mem_zeroed(MOST_SHAPES, sizeof *report->shapes);
    const char *skip = skip_for(list, leftover);
    struct shape *shape = report->shapes, *end = shape + report->count;
    for (; shape < end; shape++) {
        if (skip && shape->skip
                ? string_equal(skip, shape->skip)
                : skip == shape->skip && are_alike(shape->first.text, leftover.text))
            break;
    }
    if (shape == end && report->count == MOST_SHAPES)
        return;
    if (shape == end)
        report->shapes[report->count++] = (struct shape){skip, .first = leftover};
    shape->count++;
}

/* For YAML, and never cut short. */
static const char *quoted(const char *pattern)
{
    struct text text = {0};
    text_char(&text, '\'');
    for (size_t length; *pattern; pattern += length) {
        length = *pattern == '\'' ? 1 : strcspn(pattern, "'");
        unicode_escape(&text, pattern, length);
        text_put(&text, *pattern == '\'' ? "'" : "");
    }
    text_char(&text, '\'');
    return text_finish(&text);
}

/* The words that lead up to the `skip`. */
static const char *advice_to_read(const struct list *list, const struct leftover *first)
{
    if (list->pattern_count == 0 || first->text.start->is_unclosed)
        return "if it is one, correct it, and if not,";
    if (first->text.end > list->part.end)
        return "if it is one, move 'before' past it, and if not,";
    if (first->lead && c_is(first->lead + 1, "token"))
        return "to read a grammar write rows: bison, or else";
    const struct c_token *key = first->key.start;
    const enum c_kind bare = list->set->settings.key_type == KEY_STRING ? C_NAME : C_NUMBER;
    if (!key || (key->kind != C_STRING && key->kind != bare) || !is_bracketed(first->text))
        return "list any keyword that it stands for under 'keywords', and";
    struct writer writer = {.key = first->key,
                            .key_hole = key->kind == C_STRING ? "\"<key>\"" : "<key>",
                            .model = list->patterns};
    add_text(&writer, first->text);
    return string_format("if it is one, add a pattern such as %s, and if not,",
                         quoted(text_finish(&writer.out)));
}

static const char *reason_for(const struct list *list, struct span text)
{
    const char *reason = text.start->is_unclosed ? "its quote is never closed" : NULL;
    for (const struct c_token *token = text.start; !reason && token < text.end; token++)
        reason = marks_of(list, token)->mismatch;
    return reason ? string_format(", because %s", reason) : "";
}

void report_print(const struct report *report, const struct list *list)
{
    for (size_t i = 0; i < report->count; i++) {
        const struct shape *shape = &report->shapes[i];
        const struct span text = shape->first.text;
        const char *written = span_text(text);
        const bool stands_for_itself = shape->count == 1 && token_is_operand(text.start) &&
                                       text.start->length < LIMIT_NAME_LENGTH;
        const char *skip = shape->skip         ? shape->skip
                           : stands_for_itself ? c_spelling(text.start)
                                               : "<_>";
        source_warning(
            list->source, place_of(list, text.start),
            "%s could be a row%s, but is left out%s; %s write skip: %s",
            unicode_quote_string(written),
            shape->count > 1 ? string_format(", as could %zu more like it", shape->count - 1) : "",
            reason_for(list, text), advice_to_read(list, &shape->first), quoted(skip));
    }
}
