/*
 * Accounts for everything in the list. Whatever could be a row and was not taken is either excused
 * by `skip`, `only`, `except` or a null key, or else reported.
 */
#include "list/private.h"

enum { LONGEST_CELL = 256 }; /* in tokens; the limit keeps the time linear */

struct auditor {
    struct list *list;
    struct extent extent;
    struct report report;
    bool has_string_keys, has_name_keys;
    bool has_method_rows;   /* such as .Case("if", 1) */
    size_t key_cell;        /* the number of commas before the key, in the first pattern */
    const char *key_member; /* its designator there, or NULL */
    const struct c_token *holder_end; /* of the outermost braces or #define of the list so far */
    const struct c_token *lead;       /* the '%' of the declaration that is being read, or NULL */
    bool in_own_declaration;          /* a pattern starts as that declaration does */
};

static bool holds(struct span span, const struct c_token *token)
{
    return span.start && span.start <= token && token < span.end;
}

static bool is_group(const struct list *list, const struct c_token *token, const char *opener)
{
    return token->kind == C_OPENER && c_is(token, opener) && !marks_of(list, token)->holds_row &&
           !marks_of(list, token)->is_taken;
}

/* The opener of the call or the braces that start here and hold no row, or NULL. */
static const struct c_token *opener_of(const struct list *list, const struct c_token *token)
{
    if (token->kind == C_NAME && !token_is_control(token) && is_group(list, token + 1, "("))
        return token + 1;
    return is_group(list, token, "{") ? token : NULL;
}

/* Whether the token stands where a row would start. */
static bool is_beside_rows(const struct auditor *auditor, const struct c_token *token)
{
    const struct c_token *parent = c_parent(token);
    if (c_is_among(token_before(auditor->list, token), ". ->"))
        return auditor->has_method_rows && c_is(token + 1, "(") &&
               (!parent || marks_of(auditor->list, parent)->is_list);
    return (parent ? marks_of(auditor->list, parent)->has_items : auditor->extent.has_items) &&
           extent_starts_item(auditor->list, token);
}

/* The cell of a call or of braces where the first pattern has its key, or else the first cell. */
static struct span key_cell(const struct auditor *auditor, const struct c_token *opener)
{
    struct span found = {opener + 1, c_cell_end(opener + 1)}, cell = found;
    for (size_t i = 0;; i++, cell = (struct span){cell.end + 1, c_cell_end(cell.end + 1)}) {
        if (auditor->key_member && c_is(cell.start, ".") &&
            c_is(cell.start + 1, auditor->key_member) && c_is(cell.start + 2, "="))
            return (struct span){cell.start + 3, cell.end};
        if (i == auditor->key_cell)
            found = cell;
        if (!c_is(cell.end, ","))
            return found;
    }
}

/* It may be cast, or left out as in {}. */
static bool is_null(struct span text)
{
    while (text.start < text.end && c_is(text.start, "(") && c_after(text.start) < text.end)
        text.start = c_after(text.start);
    return text.start == text.end ||
           (text.start + 1 == text.end && c_is_among(text.start, "NULL nullptr 0 0L"));
}

/* The key that some text would have: its one string, or its one name or number. Empty for none. */
static struct span key_in(const struct auditor *auditor, struct span text)
{
    struct span key = {0};
    if (text.start + 1 == text.end && !auditor->has_string_keys && token_is_operand(text.start))
        return text;
    for (const struct c_token *token = text.start; token < text.end; token++) {
        if (!token_is_string(token) || holds(key, token) ||
            marks_of(auditor->list, token)->is_taken)
            continue;
        if (key.start)
            return (struct span){0};
        key = (struct span){token, token_after(auditor->list, token)};
    }
    return key;
}

/* `place` is the part of the text that has the key's place. */
static void settle(struct auditor *auditor, struct span text, struct span place)
{
    struct list *list = auditor->list;
    struct leftover leftover = {text, key_in(auditor, place), auditor->lead};
    const bool is_in_place = leftover.key.start != NULL;
    if (!is_in_place && !is_null(place))
        leftover.key = key_in(auditor, text);
    const struct c_token *key = leftover.key.start, *parent = c_parent(text.start);
    const char *reason = is_null(place) ? "this one has no key"
                         : key          ? rows_leave_out(list, leftover.key, is_in_place)
                                        : NULL;
    if (!reason && (marks_of(list, text.start)->is_skipped ||
                    marks_of(list, key ? key : place.start)->is_skipped))
        reason = "'skip' leaves this one out";
    if (!reason)
        report_add(&auditor->report, list, leftover);
    /* Text inside a row's own brackets is no row of the user's array. */
    if (!parent || marks_of(list, parent)->is_list)
        rows_note_gap(list, text.start, reason ? reason : "this one matches no pattern");
}

/* Whether the token shows, wherever it stands in the list, that a row may be lost there. */
static bool is_suspect(const struct auditor *auditor, const struct c_token *token)
{
    const struct marks *marks = marks_of(auditor->list, token);
    return !marks->is_taken && !marks->is_inert &&
           ((marks->mismatch && token->kind != C_OPENER) || token->is_unclosed ||
            (auditor->has_string_keys && token->kind == C_STRING) ||
            (auditor->list->has_rules && token->kind == C_CHARACTER && !c_parent(token) &&
             (token->starts_line || c_is(token - 1, "|"))));
}

/* Each function that starts with check_ returns the end of what it has dealt with, or else NULL. */
static const struct c_token *check_group(struct auditor *auditor, const struct c_token *token,
                                         bool in_list)
{
    const struct list *list = auditor->list;
    const struct c_token *opener = opener_of(list, token);
    if (!opener || c_partner(opener) >= list->part.end)
        return NULL;
    const struct span text = {token, c_after(opener)};
    if (list->has_rules && !token->starts_line && token->follows_space && in_list)
        return text.end; /* which is an action */
    bool could_be_row = in_list && is_beside_rows(auditor, token);
    if (!could_be_row && (opener == token || !in_list))
        return NULL;
    for (const struct c_token *each = opener; each < text.end; each++) {
        /* Such a quote hides its row's closer, so these brackets are not the row's own. */
        if (each->is_unclosed) {
            settle(auditor, (struct span){each, each + 1}, (struct span){each, each + 1});
            return text.end;
        }
        could_be_row |= is_suspect(auditor, each);
    }
    if (could_be_row)
        settle(auditor, text, key_cell(auditor, opener));
    return text.end;
}

/* Any other cell of an initializer, such as a macro that stands for a row. */
static const struct c_token *check_cell(struct auditor *auditor, const struct c_token *token)
{
    const struct list *list = auditor->list;
    /* With string keys, a number may be the value that follows one. */
    const bool is_value = token->kind == C_NUMBER && auditor->has_string_keys &&
                          !is_null((struct span){token, token + 1});
    if (is_value || token->kind == C_CLOSER || token->kind == C_DIRECTIVE || token->length == 0 ||
        marks_of(list, token)->holds_row || c_is_among(token, "[ . = , ; -") ||
        !is_beside_rows(auditor, token))
        return NULL;
    const struct c_token *end = c_after(token);
    while (end->length > 0 && end - token < LONGEST_CELL && end->kind != C_CLOSER &&
           !end->starts_line && !c_is_among(end, ", ;") && !marks_of(list, end)->is_taken &&
           !marks_of(list, end)->holds_row && !is_suspect(auditor, end) &&
           !(c_is(end - 1, "::") && opener_of(list, end)))
        end = c_after(end);
    /* In B = C, the match has taken the value of an enumerator for its name. */
    const bool is_assigned = end->kind == C_NAME && marks_of(list, end)->is_key &&
                             token->kind == C_NAME && c_is(token + 1, "=");
    /* Otherwise it is a statement, or the start of something longer. */
    if (end > list->part.end ||
        !(c_is_among(end, ", }") || end->length == 0 || is_assigned ||
          (end == token + 1 && (end->starts_line || marks_of(list, end)->is_taken))))
        return NULL;
    settle(auditor, (struct span){token, end},
           (struct span){token, c_is(token, "(") ? end : token + 1});
    return end;
}

/*
 * The first word of a flex rule without quotes, such as while or [Ii][Ff], if it may stand for one
 * text. It does not if it repeats or has a range, or if it is only one class, escape or definition.
 */
static const struct c_token *check_rule(struct auditor *auditor, const struct c_token *token)
{
    const struct list *list = auditor->list;
    if (!list->has_rules || !token->starts_line || c_is_among(token, "< << % }") ||
        (token > list->tokens.at && token->start[-1] != '\n'))
        return NULL;
    const struct c_token *end = token;
    size_t weight = 0;
    do {
        if (c_is_among(end, "* + .") || marks_of(list, end)->is_taken ||
            marks_of(list, end)->holds_row || is_suspect(auditor, end) ||
            (*end->start == '[' && strcspn(end->start, "-^]") + 1 < end->length))
            return NULL;
        weight += char_is_in(*end->start, "[{\\") ? 1 : 2;
        end = c_after(end);
    } while (token_is_joined(end));
    if (weight < 2 || !c_is_among(end, "{ | return") || marks_of(list, end)->holds_row)
        return NULL;
    const bool has_key = token->kind == C_NAME && end == token + 1;
    if (!has_key || !rows_leave_out(auditor->list, (struct span){token, end}, true))
        settle(auditor, (struct span){token, end}, (struct span){token, end});
    return end;
}

/* Where keys are names: one in a declaration such as %token, or one beside a key on its line. */
static bool is_beside_key(const struct auditor *auditor, const struct c_token *token)
{
    const struct list *list = auditor->list;
    if (!auditor->has_name_keys || token->kind != C_NAME || token_is_control(token))
        return false;
    if (auditor->in_own_declaration)
        return token > auditor->lead + 1 && !c_is(token - 1, "<") && !c_is(token + 1, ">");
    const struct c_token *before = token_before(list, token), *after = token + 1;
    before = c_is(before, "|") ? token_before(list, before) : before;
    after += c_is(after, "|");
    return (!token->starts_line && marks_of(list, before)->is_key) ||
           (!after->starts_line && marks_of(list, after)->is_key);
}

static const struct c_token *check_token(struct auditor *auditor, const struct c_token *token,
                                         bool in_list)
{
    struct list *list = auditor->list;
    struct marks *marks = marks_of(list, token);
    if (in_list && is_beside_key(auditor, token))
        marks->is_key = true;
    else if (!(in_list ? is_suspect(auditor, token) : marks->is_missed))
        return NULL;
    const struct span key = {token, token_is_string(token) ? token_after(list, token) : token + 1};
    const struct c_token *parent = c_parent(token);
    /* Outside the list, the walk has stepped into the call that this key stands in. */
    if (parent && parent > list->tokens.at && opener_of(list, parent - 1) == parent) {
        settle(auditor, (struct span){parent - 1, c_after(parent)}, key);
        return c_after(parent);
    }
    settle(auditor, key, key);
    return key.end;
}

static void check_include(struct list *list, const struct c_token *token)
{
    if (!c_is_directive(token, "include include_next import"))
        return;
    rows_note_gap(list, token, "this #include may hold some");
    if (!marks_of(list, token)->is_skipped && !marks_of(list, token + 2)->is_skipped)
        source_warning(list->source, place_of(list, token),
                       "fksgen does not follow this #include, so any rows in that file are left "
                       "out; add them under 'keywords' if it has some, and write skip: '#include'");
}

/* With `token`, the compiler checks each position. */
static void check_designator(struct list *list, const struct c_token *token)
{
    const struct c_token *parent = c_parent(token);
    if (c_is(token, "[") && c_is(c_after(token), "=") && !list->set->settings.token &&
        (!parent || marks_of(list, parent)->is_list) && extent_starts_item(list, token))
        rows_note_gap(list, token, "a designator gives this one an index of its own");
}

/* Follows the declarations of a grammar, each of which runs from its '%' to the next. */
static void follow_declaration(struct auditor *auditor, const struct c_token *token)
{
    struct list *list = auditor->list;
    if (c_is(token, "%") && (token->starts_line || marks_of(list, token)->is_start)) {
        auditor->lead = token[1].kind == C_NAME ? token : NULL;
        auditor->in_own_declaration = false;
        for (size_t i = 0; auditor->lead && i < list->pattern_count; i++) {
            const struct pattern *pattern = &list->patterns[i];
            auditor->in_own_declaration |= pattern->key >= 2 &&
                                           c_is(token, pattern->steps[0].text) &&
                                           c_is(token + 1, pattern->steps[1].text);
        }
    } else if (c_is(token, ";") || token->kind == C_DIRECTIVE) {
        auditor->lead = NULL;
        auditor->in_own_declaration = false;
    }
}

static void check_case_option(const struct auditor *auditor, const struct c_token *token)
{
    const struct list *list = auditor->list;
    if (list->has_rules && auditor->lead && c_is(auditor->lead + 1, "option") &&
        (c_is(token, "caseless") || c_is(token, "insensitive")) &&
        !list->set->settings.ignore_case && !marks_of(list, token)->is_skipped)
        source_warning(list->source, place_of(list, auditor->lead),
                       "this option makes the rules ignore case, but the table does not; set "
                       "ignore_case: true, or write skip: '%%option <_>'");
}

static bool is_in_list(const struct auditor *auditor, const struct c_token *token)
{
    return token < auditor->holder_end || holds(auditor->extent.lines, token) ||
           holds(auditor->extent.marked, token) || auditor->in_own_declaration;
}

static void walk(struct auditor *auditor)
{
    struct list *list = auditor->list;
    const struct c_token *macro_end = list->tokens.at; /* of a directive that holds no row */
    for (const struct c_token *token = list->tokens.at, *next; token < list->part.end;
         token = next ? next : token + 1) {
        const struct marks *marks = marks_of(list, token);
        next = NULL;
        follow_declaration(auditor, token);
        check_case_option(auditor, token);
        const bool in_list = token >= macro_end && is_in_list(auditor, token);
        if (marks->is_list && c_partner(token) > auditor->holder_end)
            auditor->holder_end = c_partner(token);
        if (token->kind == C_DIRECTIVE && !marks->holds_row && !auditor->extent.has_directives)
            macro_end = c_after(token);
        if (in_list && !marks->is_dead)
            check_designator(list, token);
        if (token < list->part.start || marks->is_taken || marks->is_dead || marks->is_inert)
            continue;
        if (in_list)
            check_include(list, token);
        next = in_list ? check_rule(auditor, token) : NULL;
        next = next ? next : check_group(auditor, token, in_list);
        next = next ? next : check_token(auditor, token, in_list);
        next = next || !in_list ? next : check_cell(auditor, token);
    }
}

static void describe_keys(struct auditor *auditor)
{
    const struct list *list = auditor->list;
    for (size_t i = 0; i < list->pattern_count; i++) {
        const struct pattern *pattern = &list->patterns[i];
        const bool is_quoted = pattern->steps[pattern->key].kind == STEP_QUOTED_KEY;
        auditor->has_string_keys |= is_quoted;
        auditor->has_name_keys |= !is_quoted && list->set->settings.key_type == KEY_STRING;
    }
    const struct pattern *first = list->patterns;
    for (size_t i = 0; i < first->key; i++)
        auditor->key_cell += string_equal(first->steps[i].text, ",");
    for (const struct c_token *token = list->rows->text.start; token < list->rows->key.start;
         token++)
        auditor->has_method_rows |=
            c_is_among(token_before(list, token), ". ->") && c_is(token + 1, "(");
    if (first->key >= 3 && string_equal(first->steps[first->key - 3].text, "."))
        auditor->key_member = first->steps[first->key - 2].text;
}

void account_for_list(struct list *list)
{
    struct auditor auditor = {list, extent_find(list), .holder_end = list->tokens.at};
    const struct c_token *cut = list->part.end;
    const char *unclosed = list->tokens.unclosed_comment;
    if (list->row_count > 0)
        describe_keys(&auditor);
    walk(&auditor);
    if (marks_of(list, cut)->is_missed && place_of(list, cut) < list->end)
        check_token(&auditor, cut, false);
    report_print(&auditor.report, list);
    if (unclosed && unclosed < list->source->text.bytes + list->end)
        source_warning(list->source, (size_t)(unclosed - list->source->text.bytes),
                       "this comment is never closed, so any rows after it are left out; close it");
}
