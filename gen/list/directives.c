#include "list/directives.h"
#include "base/base.h"

#include "fks_dict.h"

static bool is_directive(const struct tokens *tokens, size_t index, const char *const *names)
{
    if (tokens->at[index].kind != LEXEME_DIRECTIVE)
        return false;
    while (*names && !tokens_is(tokens, index + 1, *names))
        names++;
    return *names != NULL;
}

bool directives_is_include(const struct tokens *tokens, size_t index)
{
    static const char *const names[] = {"include", "include_next", "import", NULL};
    return is_directive(tokens, index, names);
}

static bool is_definition(const struct tokens *tokens, size_t index)
{
    static const char *const names[] = {"define", NULL};
    return is_directive(tokens, index, names) && tokens->at[index + 2].kind == LEXEME_NAME;
}

static size_t end_of(const struct tokens *tokens, size_t index)
{
    while (tokens->at[index].kind != LEXEME_END)
        index++;
    return index;
}

/* The parameters stand between `open` and `body`. */
static void mark_parameters(struct tokens *tokens, size_t open, size_t body)
{
    struct fks_dict names;
    fks_dict_init(&names, 0);
    for (size_t i = open; tokens->at[i].kind != LEXEME_END; i++) {
        struct lexeme *token = &tokens->at[i];
        struct fks_dict_entry *entry;
        if (token->kind != LEXEME_NAME)
            continue;
        if (i < body && fks_dict_insert(&names, tokens_start(tokens, i), token->length, &entry) ==
                            FKS_DICT_NO_MEMORY)
            mem_exhausted();
        token->is_parameter = tokens_is(tokens, i, "__VA_ARGS__") ||
                              fks_dict_find(&names, tokens_start(tokens, i), token->length);
    }
    fks_dict_clear(&names);
}

/* Returns where the macro's body starts. */
static size_t read_definition(struct tokens *tokens, size_t name)
{
    tokens->at[name].is_parameter = true;
    if (!tokens_is(tokens, name + 1, "(") || tokens_follows_gap(tokens, name + 1))
        return name + 1;
    const size_t body = tokens->at[name + 1].last + 1;
    mark_parameters(tokens, name + 1, body);
    return body;
}

/* The name in "#ifndef NAME" or "#if !defined(NAME)", or 0. */
static size_t name_tested(const struct tokens *tokens, size_t index, size_t end)
{
    if (tokens_is(tokens, index + 1, "ifndef"))
        return end == index + 3 ? index + 2 : 0;
    if (end < index + 5 || !tokens_is(tokens, index + 2, "!") ||
        !tokens_is(tokens, index + 3, "defined"))
        return 0;
    const size_t brackets = tokens_is(tokens, index + 4, "(");
    return end == index + 5 + 2 * brackets ? index + 4 + brackets : 0;
}

static bool starts_like_guard(const struct tokens *tokens, size_t index, size_t end)
{
    static const char *const pragma[] = {"pragma", NULL};
    const size_t tested = name_tested(tokens, index, end);
    const size_t next = 1 + (is_directive(tokens, end + 1, pragma) ? end_of(tokens, end + 1) : end);
    return tested && is_definition(tokens, next) &&
           tokens_is(tokens, next + 2, tokens_copy(tokens, tested)) &&
           end_of(tokens, next) <= next + 4;
}

struct directives directives_read(struct tokens *tokens)
{
    static const char *const ifs[] = {"if", "ifdef", "ifndef", NULL};
    static const char *const elses[] = {"else", "elif", "elifdef", "elifndef", NULL};
    static const char *const endifs[] = {"endif", NULL};
    struct directives all = {0};
    size_t inner = 0; /* counts as `outer` does */
    for (size_t i = 0; i < tokens->count; i++) {
        if (tokens->at[i].kind != LEXEME_DIRECTIVE)
            continue;
        const size_t end = end_of(tokens, i);
        const size_t body = is_definition(tokens, i) ? read_definition(tokens, i + 2) : end;
        for (size_t j = i + 1; j < body; j++)
            tokens->at[j].is_inert = true;
        if (is_directive(tokens, i, ifs)) {
            all.conditionals = mem_reserve(all.conditionals, &all.capacity, all.count + 1,
                                           sizeof *all.conditionals);
            all.conditionals[all.count++] =
                (struct conditional){i, tokens->count, inner, starts_like_guard(tokens, i, end)};
            inner = all.count;
        } else if (inner > 0 && is_directive(tokens, i, elses)) {
            all.conditionals[inner - 1].may_be_guard = false;
        } else if (inner > 0 && is_directive(tokens, i, endifs)) {
            all.conditionals[inner - 1].close = i;
            inner = all.conditionals[inner - 1].outer;
        }
    }
    return all;
}

const struct conditional *directives_condition(struct directives *directives, size_t token,
                                               size_t first, size_t last)
{
    for (; directives->passed < directives->count; directives->passed++) {
        const struct conditional *each = &directives->conditionals[directives->passed];
        const bool is_guard = each->may_be_guard && each->open < first && each->close > last;
        if (!is_guard && each->close > token)
            return each->open < token ? each : NULL;
    }
    return NULL;
}
