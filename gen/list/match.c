#include "list/match.h"
#include "base/base.h"

enum { LONG_RUN = 16 };

static size_t skip_directives(const struct tokens *tokens, size_t index)
{
    return tokens->at[index].kind == LEXEME_DIRECTIVE ? tokens->at[index].last + 1 : index;
}

/* Where a step that takes no run ends, if it stands at `index`. Else `index`. */
static size_t end_of_step(const struct matcher *matcher, const struct step *step, size_t index)
{
    const struct tokens *tokens = matcher->tokens;
    const struct lexeme *token = &tokens->at[index];
    if (step->kind == STEP_FIXED)
        return index + tokens_is(tokens, index, step->text);
    if (step->kind == STEP_QUOTED_KEY)
        return token->kind == LEXEME_STRING ? token->last + 1 : index;
    if (!matcher->has_integer_keys)
        return index + (token->kind == LEXEME_NAME);
    const size_t sign = tokens_is(tokens, index, "-") || tokens_is(tokens, index, "+");
    return token[sign].kind == LEXEME_NUMBER ? index + sign + 1 : index;
}

bool matcher_starts(const struct matcher *matcher, size_t start, size_t *end)
{
    const struct pattern *pattern = matcher->pattern;
    *end = start;
    for (size_t i = 0; i < pattern->count && !step_is_run(&pattern->steps[i]); i++) {
        const size_t next = end_of_step(matcher, &pattern->steps[i], *end);
        if (next == *end)
            return false;
        *end = next;
    }
    return *end > start;
}

/*
 * A pattern that starts with a bracket needs no mark, since what follows is inside brackets. One such
 * as %token is also ended by any other line that starts with its mark, such as %left.
 */
static void mark_starts(const struct matcher *matcher, struct tokens *tokens)
{
    const struct pattern *pattern = matcher->pattern;
    struct pattern lead = {.steps = pattern->steps};
    while (pattern->steps[lead.count].kind == STEP_FIXED)
        lead.count++;
    const struct matcher leader = {.pattern = &lead, .tokens = tokens};
    for (size_t i = 0, end; lead.count > 0 && i < tokens->count; i++) {
        struct lexeme *token = &tokens->at[i];
        if (token->kind != LEXEME_OPENER && tokens_is(tokens, i, lead.steps[0].text) &&
            ((token->kind == LEXEME_MARK && token->starts_line) ||
             matcher_starts(&leader, i, &end)))
            token->is_start = true;
    }
}

struct matcher matcher_for(const struct pattern *pattern, struct tokens *tokens,
                           bool has_integer_keys)
{
    const struct matcher matcher = {pattern, tokens, has_integer_keys,
                                    mem_zeroed(pattern->count, sizeof(struct trail))};
    mark_starts(&matcher, tokens);
    return matcher;
}

static bool is_barrier(const struct tokens *tokens, size_t index)
{
    const struct lexeme *token = &tokens->at[index];
    return token->kind == LEXEME_END || token->kind == LEXEME_CLOSER ||
           token->kind == LEXEME_STRAY || (token->kind == LEXEME_OPENER && token->last == index) ||
           token->is_start || tokens_is(tokens, index, ",") || tokens_is(tokens, index, ";");
}

/* Where the run from `start` meets the pattern's next token, or something that it cannot cross. */
static size_t end_of_run(const struct matcher *matcher, size_t hole, size_t start)
{
    const struct tokens *tokens = matcher->tokens;
    const struct step *next = &matcher->pattern->steps[hole + 1];
    struct trail *trail = &matcher->trails[hole];
    while (trail->count > 0 && trail->runs[trail->count - 1].end <= start)
        trail->count--;
    const struct span *known = trail->count > 0 ? &trail->runs[trail->count - 1] : NULL;
    if (known && known->start <= start && tokens->at[known->start].group == tokens->at[start].group)
        return known->end;

    size_t end = start, steps = 0, unused;
    for (; end_of_step(matcher, next, end) == end && !is_barrier(tokens, end); steps++) {
        if (matcher->pattern->key == 0 && end > start && matcher_starts(matcher, end, &unused))
            break;
        end = skip_directives(tokens, tokens->at[end].last + 1);
    }
    if (steps >= LONG_RUN) {
        trail->runs =
            mem_reserve(trail->runs, &trail->capacity, trail->count + 1, sizeof *trail->runs);
        trail->runs[trail->count++] = (struct span){start, end};
    }
    return end;
}

static bool is_operand(const struct lexeme *token)
{
    return token->kind == LEXEME_NAME || token->kind == LEXEME_NUMBER ||
           token->kind == LEXEME_STRING || token->kind == LEXEME_CHARACTER;
}

static bool is_string(const struct tokens *tokens, struct span span)
{
    return tokens->at[span.start].last + 1 == span.end &&
           (tokens->at[span.start].kind == LEXEME_STRING || tokens_is(tokens, span.start, "NULL") ||
            tokens_is(tokens, span.start, "nullptr"));
}

static size_t end_of_hole(const struct matcher *matcher, size_t hole, size_t start)
{
    const struct step *step = &matcher->pattern->steps[hole];
    const struct lexeme *token = &matcher->tokens->at[start];
    if (hole + 1 < matcher->pattern->count)
        return end_of_run(matcher, hole, start);
    if (is_operand(token))
        return token->last + 1;
    return start + (step->kind == STEP_DROPPED && token->kind != LEXEME_END && !token->is_start);
}

/* Whether a token that is no key has the place of one, as in KEYWORD(3d) or in case 'a':. */
static bool is_false_key(const struct matcher *matcher, size_t index)
{
    const struct pattern *pattern = matcher->pattern;
    const struct lexeme *token = &matcher->tokens->at[index];
    if (pattern->key == 0)
        return false;
    if (pattern->steps[pattern->key].kind == STEP_QUOTED_KEY)
        return token->kind == LEXEME_STRAY && *tokens_start(matcher->tokens, index) == '"';
    return is_operand(token) && char_is_word(*pattern->steps[0].text) &&
           (token->kind != LEXEME_STRING || token->last == index);
}

/* In a macro's body, such a name stands for others. */
static bool is_placeholder(const struct tokens *tokens, size_t key)
{
    return tokens->at[key].is_parameter || tokens_is(tokens, key + 1, "##") ||
           (key > 0 && tokens_is(tokens, key - 1, "##"));
}

enum outcome matcher_try(const struct matcher *matcher, size_t start, struct match *match)
{
    const struct pattern *pattern = matcher->pattern;
    const struct tokens *tokens = matcher->tokens;
    bool has_key = false, has_fixed = false, is_sound = true;
    if (tokens->at[start].kind == LEXEME_DIRECTIVE && pattern->steps[0].kind != STEP_FIXED)
        return MATCH_NONE;
    for (size_t i = 0; i < pattern->count; i++) {
        const struct step *step = &pattern->steps[i];
        const size_t at = i > 0 ? skip_directives(tokens, match->spans[i - 1].end) : start;
        struct span *span = &match->spans[i];
        *span = (struct span){at, step_is_run(step) ? end_of_hole(matcher, i, at)
                                                    : end_of_step(matcher, step, at)};
        bool fits = span->end > at || step->kind == STEP_DROPPED;
        if (step->kind == STEP_STRING)
            fits = fits && is_string(tokens, *span);
        if (i == pattern->key && !fits && is_false_key(matcher, at))
            span->end++;
        if (i == pattern->key && span->end > at && is_placeholder(tokens, at))
            return MATCH_NONE;
        if (!fits && is_sound) {
            match->failed_step = i;
            match->failed_at = at;
            is_sound = false;
        }
        if (!fits && span->end == at)
            break;
        has_key |= i == pattern->key;
        has_fixed |= step->kind == STEP_FIXED;
    }
    return is_sound ? MATCH_WHOLE : has_key && has_fixed ? MATCH_NEARLY : MATCH_NONE;
}
