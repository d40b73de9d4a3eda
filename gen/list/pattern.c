/* Reads a pattern of `rows` or `skip` into its steps, each of which is a fixed token or a hole. */
#include "list/private.h"

static const char *const *hole_names(const struct settings *settings)
{
    static const char *const built_in[] = {"key", "value", "id", "_", NULL};
    const char **names = mem_zeroed(settings->field_count + COUNT_OF(built_in), sizeof *names);
    for (size_t i = 0; i < settings->field_count; i++)
        names[i] = settings->fields[i].name;
    memcpy(names + settings->field_count, built_in, sizeof built_in);
    return names;
}

/* The functions that read or check a part of a pattern return what is wrong, or NULL. */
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
                          .text = name};
    return NULL;
}

static const char *read_token(struct step *step, const struct c_token *token,
                              const char *const *names)
{
    *step = (struct step){STEP_FIXED, .text = c_spelling(token)};
    if (token->is_unclosed)
        return "this pattern leaves a quote open; close it";
    if (string_equal(step->text, "\"<key>\"")) {
        *step = (struct step){STEP_QUOTED_KEY, .text = "key"};
        return NULL;
    }
    for (; *names; names++) {
        if (strstr(step->text, string_format("<%s>", *names)))
            return string_format("only \"<key>\" can stand in quotes, and it matches a whole "
                                 "literal; write that, or <%s> with no quotes",
                                 *names);
    }
    return NULL;
}

/* The length of the hole, such as <value>, that starts here, or 0. */
static size_t hole_length(const char *text)
{
    size_t length = 1;
    while (*text == '<' && char_is_word(text[length]))
        length++;
    return length > 1 && text[length] == '>' ? length + 1 : 0;
}

static const char *read_steps(struct pattern *pattern, const struct settings *settings)
{
    const char *const *names = hole_names(settings), *problem = NULL;
    size_t capacity = 0;
    for (struct c_scanner scanner = c_scan_string(pattern->text); !problem && c_next(&scanner);) {
        struct c_token token = scanner.token;
        if (token.kind == C_COMMENT || token.kind == C_DIRECTIVE_END)
            continue;
        if (pattern->count == LIMIT_ITEMS)
            return string_format("this pattern has too many tokens; the limit is %d", LIMIT_ITEMS);
        pattern->steps =
            mem_reserve(pattern->steps, &capacity, pattern->count + 1, sizeof *pattern->steps);
        struct step *step = &pattern->steps[pattern->count++];
        const size_t hole = hole_length(token.start);
        if (c_is(&token, "<<") && hole_length(token.start + 1) > 0)
            token.length = 1;
        problem = hole > 0 ? read_hole(step, mem_copy(token.start + 1, hole - 2), names, settings)
                           : read_token(step, &token, names);
        c_restart(&scanner, (size_t)(token.start - pattern->text) + (hole ? hole : token.length));
    }
    return problem;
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
    return NULL;
}

static const char *check_key(const struct pattern *pattern, bool is_skip)
{
    if (!is_skip && pattern->key == pattern->count)
        return "this pattern has no key; write \"<key>\" for a string or <key> for a bare name, "
               "and put the whole pattern in single quotes";
    if (is_skip && pattern->key < pattern->count)
        return "a pattern of 'skip' has no key; write <_> in its place";
    return pattern->count == 0 ? "this pattern has no token; write the text to skip" : NULL;
}

static bool is_fixed(const struct pattern *pattern, size_t index, const char *text)
{
    return index < pattern->count && string_equal(pattern->steps[index].text, text);
}

void pattern_read(struct pattern *pattern, const struct attribute *written, bool is_skip,
                  const struct list *list)
{
    struct source *source = list->source;
    *pattern = (struct pattern){.text = written->text};
    const char *problem = read_steps(pattern, &list->set->settings);
    problem = problem ? problem : check_steps(pattern);
    problem = problem ? problem : check_key(pattern, is_skip);
    if (problem) {
        source_error(source, written->place, "%s", problem);
        return;
    }
    if (string_starts_with(source->text.bytes + written->place, "\"<key>\""))
        source_warning(source, written->place,
                       "YAML removes these quotes, so every bare name matches; for strings write "
                       "'\"<key>\"', and for names '<key>'");
    pattern->is_rule =
        (pattern->key == 0 || is_fixed(pattern, 0, "<")) &&
        (is_fixed(pattern, pattern->key + 1, "{") || is_fixed(pattern, pattern->key + 1, "return"));
}
