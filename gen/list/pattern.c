#include "list/pattern.h"
#include "base/base.h"
#include "list/tokens.h"

bool step_is_run(const struct step *step)
{
    return step->kind >= STEP_CODE;
}

static const char *const *hole_names(const struct settings *settings)
{
    static const char *const built_in[] = {"key", "value", "id", "_", NULL};
    const char **names = mem_zeroed(settings->field_count + COUNT_OF(built_in), sizeof *names);
    for (size_t i = 0; i < settings->field_count; i++)
        names[i] = settings->fields[i].name;
    memcpy(names + settings->field_count, built_in, sizeof built_in);
    return names;
}

/* Each of the next three returns what is wrong, or NULL. */
static const char *read_hole(struct step *step, const char *name, const char *const *names,
                             const struct settings *settings)
{
    size_t index;
    if (!spelling_find(name, names, &index))
        return string_format("the hole %s names no field (%s); declare it under 'fields', write "
                             "<_> to drop it, or to match that text put spaces inside the brackets",
                             unicode_quote_string(name),
                             spelling_nearest(name, names)
                                 ? spelling_advice(name, names)
                                 : string_format("there are only %s", spelling_list(names)));
    const bool is_value = string_equal(name, "value");
    if (is_value && !settings->value_type)
        return "this pattern has a <value>, but there is no value_type; add one, such as "
               "'value_type: int', or write <_> to drop it";
    const char *type = index < settings->field_count ? settings->fields[index].type
                       : is_value                    ? settings->value_type
                                                     : "";
    *step = (struct step){string_equal(name, "key") ? STEP_BARE_KEY
                          : string_equal(name, "_") ? STEP_DROPPED
                          : type_is_string(type)    ? STEP_STRING
                                                    : STEP_CODE,
                          name};
    return NULL;
}

static const char *read_step(struct step *step, const struct tokens *tokens, size_t index,
                             const char *const *names, const struct settings *settings)
{
    const struct lexeme *token = &tokens->at[index];
    *step = (struct step){STEP_FIXED, tokens_copy(tokens, index)};
    if (token->kind == LEXEME_HOLE)
        return read_hole(step, mem_copy(step->text + 1, token->length - 2), names, settings);
    if (token->kind == LEXEME_STRAY)
        return "this pattern leaves a quote open; close it";
    if (string_equal(step->text, "\"<key>\"")) {
        *step = (struct step){STEP_QUOTED_KEY, "key"};
        return NULL;
    }
    for (; *names && (token->kind == LEXEME_STRING || token->kind == LEXEME_CHARACTER); names++) {
        if (strstr(step->text, string_format("<%s>", *names)))
            return string_format("only \"<key>\" can stand in quotes, and it matches a whole "
                                 "literal; write that, or <%s> with no quotes",
                                 *names);
    }
    return NULL;
}

static bool is_bare_hole(const struct step *step)
{
    return step->kind == STEP_BARE_KEY || step_is_run(step);
}

static const char *check_steps(struct pattern *pattern)
{
    pattern->key = pattern->count;
    for (size_t i = 0; i < pattern->count; i++) {
        const struct step *step = &pattern->steps[i];
        if (i > 0 && is_bare_hole(step) && is_bare_hole(step - 1))
            return string_format("nothing shows where <%s> ends and <%s> starts; write the token "
                                 "that stands between them, such as a comma",
                                 step[-1].text, step->text);
        if (step->kind == STEP_FIXED || step->kind == STEP_DROPPED)
            continue;
        for (const struct step *other = pattern->steps; other < step; other++) {
            if (other->kind != STEP_FIXED && string_equal(other->text, step->text))
                return string_format("this pattern has <%s> twice; write <_> for one of them",
                                     step->text);
        }
        if (!step_is_run(step))
            pattern->key = i;
    }
    return pattern->key < pattern->count
               ? NULL
               : "this pattern has no key; write \"<key>\" for a string or <key> for a bare name, "
                 "and put the whole pattern in single quotes";
}

bool pattern_read(struct pattern *pattern, const struct attribute *written,
                  const struct settings *settings, struct source *source)
{
    struct tokens tokens = tokens_of_pattern(written->text);
    const char *const *names = hole_names(settings);
    const char *problem = NULL;
    *pattern = (struct pattern){.text = written->text, .count = tokens.count - 1};
    pattern->steps = mem_zeroed(pattern->count, sizeof *pattern->steps);
    if (pattern->count > LIMIT_ITEMS)
        problem = string_format("this pattern has too many tokens; the limit is %d", LIMIT_ITEMS);
    for (size_t i = 0; i < pattern->count && !problem; i++)
        problem = read_step(&pattern->steps[i], &tokens, i, names, settings);
    tokens_release(&tokens);
    if (!problem)
        problem = check_steps(pattern);
    if (problem)
        source_error(source, written->place, "%s", problem);
    else if (string_starts_with(source->text.bytes + written->place, "\"<key>\""))
        source_warning(source, written->place,
                       "YAML removes these quotes, so every bare name matches; for strings write "
                       "'\"<key>\"', and for names '<key>'");
    return !problem;
}
