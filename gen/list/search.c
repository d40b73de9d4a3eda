#include "list/search.h"
#include "base/base.h"

static void add_miss(struct search *search, struct miss miss)
{
    struct lexeme *key = &search->tokens->at[miss.key.start];
    if (key->is_missed || miss.key.end > search->rest.end)
        return;
    key->is_missed = true;
    search->misses = mem_reserve(search->misses, &search->miss_capacity, search->miss_count + 1,
                                 sizeof *search->misses);
    search->misses[search->miss_count++] = miss;
}

static void miss_string(struct search *search, enum miss_kind kind, const struct pattern *pattern,
                        size_t index)
{
    const struct span key = {index, search->tokens->at[index].last + 1};
    add_miss(search, (struct miss){.kind = kind, .pattern = pattern, .key = key});
}

static bool has_quoted_key(const struct pattern *pattern)
{
    return pattern->steps[pattern->key].kind == STEP_QUOTED_KEY;
}

/* Such as !strcmp("if", s), where the pattern has the key second. */
static void look_in_call(struct search *search, const struct pattern *pattern, size_t start)
{
    const struct tokens *tokens = search->tokens;
    size_t i = 0;
    while (pattern->steps[i].kind == STEP_FIXED &&
           tokens_is(tokens, start + i, pattern->steps[i].text))
        i++;
    if (i < 2 || pattern->steps[i].kind == STEP_FIXED || !tokens_is(tokens, start + i - 1, "(") ||
        tokens->at[start + i - 2].kind != LEXEME_NAME)
        return;
    for (i += start; tokens->at[i].kind != LEXEME_END; i = tokens->at[i].last + 1) {
        const struct lexeme *token = &tokens->at[i];
        if (token->kind == LEXEME_STRING)
            miss_string(search, MISS_ARGUMENT, pattern, i);
        if (token->kind == LEXEME_STRING || token->kind == LEXEME_CLOSER ||
            (token->kind == LEXEME_OPENER && token->last == i))
            return;
    }
}

/* Such as "if" with no braces around its action, or with a '|' for the next rule's. */
static void look_at_rule(struct search *search, const struct pattern *pattern, size_t index)
{
    const struct tokens *tokens = search->tokens;
    const char *text = tokens_start(tokens, index);
    if (tokens->at[index].kind == LEXEME_STRING &&
        (text == tokens->code.bytes || text[-1] == '\n') && tokens_follows_gap(tokens, index + 1) &&
        (tokens_is(tokens, index + 1, "|") || tokens_is(tokens, index + 1, "return")))
        miss_string(search, MISS_RULE, pattern, index);
}

static bool is_in_tag(const struct tokens *tokens, size_t index)
{
    return tokens->at[index].kind == LEXEME_MARK &&
           char_is_in(*tokens_start(tokens, index), "<>*:");
}

/* Such as the second of %token IF "if" ELSE "else". Names and type tags may come between. */
static void look_after_row(struct search *search, const struct pattern *pattern, size_t end)
{
    const struct lexeme *at = search->tokens->at;
    if (pattern->key + 1 < pattern->count || pattern->key < 2 ||
        !step_is_run(&pattern->steps[pattern->key - 1]))
        return;
    for (size_t i = end; !at[i].is_start; i = at[i].last + 1) {
        if (at[i].kind == LEXEME_STRING)
            miss_string(search, MISS_SEQUEL, pattern, i);
        else if (at[i].kind != LEXEME_NAME && at[i].kind != LEXEME_NUMBER &&
                 at[i].kind != LEXEME_CHARACTER && !is_in_tag(search->tokens, i))
            return;
    }
}

static bool is_row(struct search *search, const struct matcher *matcher, size_t start,
                   struct match *match)
{
    const struct pattern *pattern = matcher->pattern;
    const enum outcome outcome = matcher_try(matcher, start, match);
    if (outcome == MATCH_NONE) {
        if (has_quoted_key(pattern))
            (pattern->key == 0 ? look_at_rule : look_in_call)(search, pattern, start);
        return false;
    }
    struct miss miss = {.pattern = pattern, .key = match->spans[pattern->key]};
    if (outcome == MATCH_NEARLY) {
        miss.step = match->failed_step;
        miss.at = match->failed_at;
    } else if (search->tokens->at[miss.key.start].is_hidden) {
        miss.kind = MISS_HIDDEN;
    } else if (match->spans[pattern->count - 1].end > search->rest.end) {
        miss.kind = MISS_CUT;
    } else {
        return true;
    }
    add_miss(search, miss);
    return false;
}

const struct pattern *search_next(struct search *search, struct match *match)
{
    struct lexeme *at = search->tokens->at;
    while (search->rest.start < search->rest.end) {
        const size_t start = search->rest.start;
        const bool may_start = !at[start].is_inert && at[start].kind != LEXEME_END;
        search->rest.start = 1 + (at[start].kind == LEXEME_STRING ? at[start].last : start);
        for (size_t i = 0; may_start && i < search->matcher_count; i++) {
            const struct pattern *pattern = search->matchers[i].pattern;
            if (!is_row(search, &search->matchers[i], start, match))
                continue;
            search->rest.start = match->spans[pattern->count - 1].end;
            for (size_t j = start; j < search->rest.start; j++)
                at[j].is_taken = true;
            if (has_quoted_key(pattern) && pattern->steps[0].kind == STEP_FIXED)
                look_after_row(search, pattern, search->rest.start);
            return pattern;
        }
    }
    return NULL;
}

static const char *describe(const struct step *step, bool has_integer_keys)
{
    switch (step->kind) {
    case STEP_FIXED:
        return unicode_quote_string(step->text);
    case STEP_QUOTED_KEY:
        return "a whole string literal";
    case STEP_BARE_KEY:
        return has_integer_keys ? "a number" : "a name";
    case STEP_STRING:
        return string_format("a string literal or NULL for <%s>", step->text);
    default:
        return string_format("its <%s>", step->text);
    }
}

const char *search_explain(const struct search *search, const struct miss *miss)
{
    const struct tokens *tokens = search->tokens;
    const char *pattern = unicode_quote_string(miss->pattern->text);
    switch (miss->kind) {
    case MISS_STEP:
        return string_format(
            "the pattern %s needs %s where the row has %s; add a pattern for such rows", pattern,
            describe(&miss->pattern->steps[miss->step], search->matchers->has_integer_keys),
            tokens->at[miss->at].kind == LEXEME_END
                ? "ended"
                : unicode_quote(tokens_start(tokens, miss->at), tokens->at[miss->at].length));
    case MISS_CUT:
        return "the text of 'before' stands inside its row; choose a text that follows the row";
    case MISS_HIDDEN:
        return "a quote that is never closed hides the rest of its line; give the row its own line";
    case MISS_SEQUEL:
        return string_format("the pattern %s takes one row at a time; start each row in that way",
                             pattern);
    default:
        return string_format("it stands where the pattern %s does not fit; add a pattern for such "
                             "rows",
                             pattern);
    }
}
