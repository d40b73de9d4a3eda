/*
 * Tries the patterns at each token of a list's file, to find its rows and what `skip` excuses. It
 * takes time in proportion to the number of tokens.
 */
#include "list/private.h"

enum { LONG_RUN = 16 };

enum outcome {
    MATCH_NONE,
    MATCH_KEYLESS, /* all is there, but something else has the key's place */
    MATCH_NEARLY,  /* the key and a fixed token are there */
    MATCH_FULL
};

struct match {
    struct span spans[LIMIT_ITEMS]; /* by step, as far as it came */
    size_t failed_step;
};

static bool is_skip(const struct pattern *pattern)
{
    return pattern->key == pattern->count;
}

static const struct c_token *skip_directives(const struct list *list, const struct c_token *token)
{
    return token->kind == C_DIRECTIVE ? token_after(list, token) : token;
}

/* Where a step that takes no run ends, if it stands at the token. Else the token itself. */
static const struct c_token *end_of_step(const struct list *list, const struct step *step,
                                         const struct c_token *token)
{
    if (step->kind == STEP_FIXED)
        return token + c_is(token, step->text);
    if (step->kind == STEP_QUOTED_KEY)
        return token_is_string(token) ? token_after(list, token) : token;
    if (list->set->settings.key_type == KEY_STRING)
        return token + (token->kind == C_NAME);
    const struct c_token *number = token + c_is_among(token, "- +");
    return number->kind == C_NUMBER ? number + 1 : token;
}

/* Whether the steps before `limit`, or before the first that takes a run, stand at the token. */
static bool starts_at(const struct list *list, const struct pattern *pattern, size_t limit,
                      const struct c_token *token)
{
    for (size_t i = 0; i < limit && !step_is_run(&pattern->steps[i]); i++) {
        const struct c_token *next = end_of_step(list, &pattern->steps[i], token);
        if (next == token)
            return false;
        token = next;
    }
    return true;
}

/*
 * A pattern that starts with a bracket needs no mark, since what follows is inside brackets. One such
 * as %token is also ended by any other line that starts with its first token, such as %left.
 */
static void mark_starts(struct list *list, const struct pattern *pattern)
{
    if (pattern->steps[0].kind != STEP_FIXED)
        return;
    for (const struct c_token *token = list->tokens.at; token->kind != C_END; token++) {
        if (token->kind != C_OPENER && c_is(token, pattern->steps[0].text) &&
            ((token->kind == C_PUNCTUATOR && token->starts_line) ||
             starts_at(list, pattern, pattern->key, token)))
            marks_of(list, token)->is_start = true;
    }
}

/* Whether no hole can cross the token. An opener that is only punctuation has no partner. */
static bool is_barrier(const struct list *list, const struct pattern *pattern,
                       const struct c_token *token)
{
    if (token->length == 0 || token->kind == C_CLOSER || c_is_among(token, ", ;"))
        return true;
    return !is_skip(pattern) && (token->is_unclosed || marks_of(list, token)->is_start ||
                                 (token->kind == C_PUNCTUATOR && c_is_among(token, "( [ {")));
}

/* Where the run from `start` meets the pattern's next token, or something that it cannot cross. */
static const struct c_token *end_of_run(const struct list *list, const struct pattern *pattern,
                                        struct step *hole, const struct c_token *start)
{
    while (hole->run_count > 0 && hole->runs[hole->run_count - 1].end <= start)
        hole->run_count--;
    const struct span *known = hole->run_count > 0 ? &hole->runs[hole->run_count - 1] : NULL;
    if (known && known->start <= start && c_parent(known->start) == c_parent(start))
        return known->end;

    const struct c_token *end = start;
    size_t length = 0;
    for (; end_of_step(list, hole + 1, end) == end && !is_barrier(list, pattern, end); length++) {
        if (pattern->key == 0 && end > start && starts_at(list, pattern, pattern->count, end))
            break;
        end = skip_directives(list, token_after(list, end));
    }
    if (length >= LONG_RUN) {
        hole->runs =
            mem_reserve(hole->runs, &hole->run_capacity, hole->run_count + 1, sizeof *hole->runs);
        hole->runs[hole->run_count++] = (struct span){start, end};
    }
    return end;
}

/* The last hole of a row takes one token, and that of `skip` what it can of the line. */
static const struct c_token *end_of_hole(const struct list *list, const struct pattern *pattern,
                                         size_t index, const struct c_token *start)
{
    if (index + 1 < pattern->count)
        return end_of_run(list, pattern, &pattern->steps[index], start);
    if (is_skip(pattern)) {
        const struct c_token *end = c_after(start);
        while (!end->starts_line && !is_barrier(list, pattern, end))
            end = c_after(end);
        return end;
    }
    if (token_is_operand(start))
        return token_after(list, start);
    return start + (pattern->steps[index].kind == STEP_DROPPED && start->length > 0 &&
                    !marks_of(list, start)->is_start);
}

static bool is_string_or_null(const struct list *list, struct span span)
{
    return token_after(list, span.start) == span.end &&
           (token_is_string(span.start) || c_is_among(span.start, "NULL nullptr"));
}

/* In a macro's body, such a name stands for others. */
static bool is_placeholder(const struct list *list, const struct c_token *key)
{
    return marks_of(list, key)->is_parameter || c_is(key + 1, "##") ||
           c_is(token_before(list, key), "##");
}

static bool take_step(const struct list *list, const struct pattern *pattern, size_t index,
                      struct span *span)
{
    const struct step *step = &pattern->steps[index];
    span->end = step_is_run(step) ? end_of_hole(list, pattern, index, span->start)
                                  : end_of_step(list, step, span->start);
    return step->kind == STEP_STRING ? is_string_or_null(list, *span)
                                     : span->end > span->start || step->kind == STEP_DROPPED;
}

static enum outcome try_at(const struct list *list, const struct pattern *pattern,
                           const struct c_token *start, struct match *match)
{
    bool has_key = false, has_fixed = false;
    match->failed_step = pattern->count;
    if (start->kind == C_DIRECTIVE && pattern->steps[0].kind != STEP_FIXED && !is_skip(pattern))
        return MATCH_NONE;
    for (size_t i = 0; i < pattern->count; i++) {
        struct span *span = &match->spans[i];
        span->start = i > 0 ? skip_directives(list, span[-1].end) : start;
        const bool fits = take_step(list, pattern, i, span);
        if (!fits && match->failed_step == pattern->count)
            match->failed_step = i;
        if (!fits && i == pattern->key && i > 0 && pattern->steps[i - 1].kind == STEP_FIXED &&
            (i + 1 == pattern->count || pattern->steps[i + 1].kind == STEP_FIXED))
            span->end = end_of_hole(list, pattern, i, span->start);
        if (!fits && span->end == span->start)
            return has_key && has_fixed ? MATCH_NEARLY : MATCH_NONE;
        if (i == pattern->key && is_placeholder(list, span->start))
            return MATCH_NONE;
        has_key |= i == pattern->key && fits;
        has_fixed |= pattern->steps[i].kind == STEP_FIXED;
    }
    return match->failed_step == pattern->count ? MATCH_FULL
           : has_key                            ? MATCH_NEARLY
                                                : MATCH_KEYLESS;
}

/* Whether the token joins the words on both sides of it, as in font-size. */
static bool is_hyphen(const struct list *list, const struct c_token *token)
{
    return token->kind == C_PUNCTUATOR &&
           (c_is(token, "-") || !unicode_is_ascii(token->start, 1)) && token_is_joined(token) &&
           token_is_joined(token + 1) && token_is_operand(token_before(list, token)) &&
           token_is_operand(token + 1);
}

/* The start of the macro that ends at this token, with any arguments, or NULL. */
static const struct c_token *macro_ending_at(const struct list *list, const struct c_token *token)
{
    if (c_is(token, ")") && c_parent(token))
        token = token_before(list, c_parent(token));
    return token->kind == C_NAME && !token_is_control(token) && !marks_of(list, token)->is_inert
               ? token
               : NULL;
}

static bool starts_whole(const struct list *list, const struct pattern *pattern, struct span key)
{
    const struct c_token *before = token_before(list, key.start);
    if (pattern->is_rule)
        return key.start->starts_line || c_is_among(before, "| ; , { }");
    if (key.start->kind != C_STRING)
        return !is_hyphen(list, before);
    const struct c_token *macro = macro_ending_at(list, before);
    return !macro || !c_is_among(token_before(list, macro), ", { ( =") ||
           !c_is_among(key.end, ", } )");
}

static bool ends_whole(const struct list *list, struct span key)
{
    if (key.start->kind != C_STRING)
        return !is_hyphen(list, key.end);
    /* A name that is joined to the string is a suffix of C++, as in "if"sv. */
    const struct c_token *next = key.end + 1;
    return key.end->kind != C_NAME || key.end->starts_line || token_is_joined(key.end) ||
           !(c_is_among(next, ", } ) (") || next->kind == C_DIRECTIVE_END ||
             (token_is_string(next) && c_is_among(token_before(list, key.start), ", { (")));
}

/* Where the key is at an end of the pattern, no fixed token shows that it is all there. */
static bool is_whole(const struct list *list, const struct pattern *pattern, struct span key)
{
    /* In #define A PREFIX "a", a hole for the macro's name takes the prefix too. */
    if (*pattern->text == '#' && key.start->kind == C_STRING &&
        step_is_run(&pattern->steps[pattern->key - 1]) && macro_ending_at(list, key.start - 1))
        return false;
    return (pattern->key > 0 || starts_whole(list, pattern, key)) &&
           (pattern->key + 1 < pattern->count || ends_whole(list, key));
}

static void add_row(struct list *list, const struct pattern *pattern, const struct match *match)
{
    const struct span *spans = match->spans, key = spans[pattern->key];
    struct row row = {{spans->start, spans[pattern->count - 1].end},
                      key,
                      .is_whole = is_whole(list, pattern, key)};
    for (size_t i = pattern->count; i-- > 0;) {
        const struct step *step = &pattern->steps[i];
        if (step->kind != STEP_CODE && step->kind != STEP_STRING)
            continue;
        struct cell *cell = rows_new_cell(step, spans[i]);
        for (const struct c_token *each = i > 0 ? spans[i - 1].end : spans->start;
             each < spans[i].end; each++)
            cell->has_directive |= each->kind == C_DIRECTIVE;
        cell->next = row.cells;
        row.cells = cell;
    }
    rows_add(list, row);
}

/* Whether the pattern starts with a name of its own, as X( and !strcmp( do. */
static bool starts_with_name(const struct pattern *pattern)
{
    for (const struct step *step = pattern->steps; step->kind == STEP_FIXED; step++) {
        if (char_is_word(*step->text))
            return step - pattern->steps < 2 && *pattern->text != '{';
    }
    return false;
}

/* Why a match that came near is no row, to follow "because". */
static const char *explain(const struct pattern *pattern, const struct match *match)
{
    if (match->failed_step == pattern->count)
        return "the text of 'before' stands inside it";
    const struct step *step = &pattern->steps[match->failed_step];
    const struct c_token *found = match->spans[match->failed_step].start;
    const bool is_string = step->kind == STEP_QUOTED_KEY || step->kind == STEP_STRING;
    return string_format("the pattern %s needs %s where it has %s",
                         unicode_quote_string(pattern->text),
                         step->kind == STEP_FIXED ? unicode_quote_string(step->text)
                         : is_string              ? "a string literal"
                                                  : string_format("its <%s>", step->text),
                         found->length ? unicode_quote(found->start, found->length) : "ended");
}

/* Takes the first pattern that matches here. Returns where the search goes on. */
static const struct c_token *match_row(struct list *list, const struct c_token *start,
                                       struct match *match)
{
    const struct pattern *best = NULL;
    for (size_t i = 0; i < list->pattern_count; i++) {
        const struct pattern *pattern = &list->patterns[i];
        /* A quote that is never closed hides any row on the rest of its line. */
        if (start->is_unclosed && starts_with_name(pattern) &&
            strstr(c_spelling(start), pattern->steps->text))
            marks_of(list, start)->is_missed = true;
        const enum outcome outcome = try_at(list, pattern, start, match);
        if (outcome == MATCH_NONE || place_of(list, match->spans[pattern->key].start) >= list->end)
            continue;
        const struct span key = match->spans[pattern->key];
        if (outcome != MATCH_FULL || match->spans[pattern->count - 1].end > list->part.end) {
            struct marks *marks = marks_of(list, key.start);
            marks->mismatch = marks->mismatch ? marks->mismatch : explain(pattern, match);
            marks->is_missed |=
                outcome == MATCH_FULL ||
                (outcome == MATCH_NEARLY &&
                 (starts_with_name(pattern) || (key.start->kind == C_STRING && !c_parent(start))));
        } else if (is_whole(list, pattern, key)) {
            best = pattern;
            break;
        } else if (!best) {
            best = pattern;
        }
    }
    if (!best)
        return token_is_string(start) ? token_after(list, start) : start + 1;
    try_at(list, best, start, match);
    add_row(list, best, match);
    return match->spans[best->count - 1].end;
}

void match_rows(struct list *list)
{
    struct match match;
    for (size_t i = 0; i < list->pattern_count; i++) {
        for (size_t j = 0; j < list->patterns[i].count; j++)
            list->patterns[i].steps[j].run_count = 0;
        mark_starts(list, &list->patterns[i]);
    }
    for (const struct c_token *token = list->part.start; place_of(list, token) < list->end;) {
        const bool may_start = !marks_of(list, token)->is_inert && token->length > 0;
        token = may_start ? match_row(list, token, &match) : token + 1;
    }
}

void match_skip(struct list *list, const struct pattern *pattern)
{
    struct match match = {0};
    for (const struct c_token *token = list->tokens.at; token->kind != C_END;) {
        const bool matches = try_at(list, pattern, token, &match) == MATCH_FULL;
        do
            marks_of(list, token++)->is_skipped |= matches;
        while (matches && token < match.spans[pattern->count - 1].end);
    }
}
