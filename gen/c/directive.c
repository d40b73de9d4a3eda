/* The preprocessor's lines: the parts of a #define, and the conditions and nesting of #if. */
#include "c/c.h"

static const char ifs[] = "if ifdef ifndef", elses[] = "elif elifdef elifndef else";

bool c_is_directive(const struct c_token *token, const char *names)
{
    return token->kind == C_DIRECTIVE && c_is_among(token + 1, names);
}

bool c_read_macro(const struct c_token *directive, struct c_macro *macro)
{
    if (!c_is_directive(directive, "define") || directive[2].kind != C_NAME)
        return false;
    const struct c_token *name = directive + 2;
    const bool has_parameters = c_is(name + 1, "(") && !name[1].follows_space;
    *macro = (struct c_macro){name, has_parameters ? name + 1 : NULL,
                              has_parameters ? c_after(name + 1) : name + 1};
    return true;
}

const char *c_condition(const struct c_token *directive)
{
    if (c_is_directive(directive, "if elif")) {
        struct text condition = {0};
        c_add_tokens(&condition, directive + 2, c_partner(directive));
        return text_finish(&condition);
    }
    if (!c_is_directive(directive, "ifdef ifndef elifdef elifndef"))
        return NULL;
    return string_format("%sdefined(%s)", c_is_directive(directive, "ifndef elifndef") ? "!" : "",
                         c_spelling(directive + 2));
}

const char *c_condition_of_line(const char *line)
{
    const char *text = string_format("#%s", line + (*line == '#'));
    const struct c_tokens tokens = c_tokenize(text, strlen(text));
    const struct c_token *directive = tokens.at;
    struct text condition = {0};
    if (c_is_directive(directive, ifs) && directive[2].kind != C_DIRECTIVE_END) {
        const bool is_sound = c_is(directive + 1, "if") || directive[2].kind == C_NAME;
        const char *written = is_sound ? c_condition(directive) : "defined(X)";
        unicode_escape(&condition, written, strlen(written));
    }
    mem_release(tokens.at);
    return condition.bytes ? text_finish(&condition) : NULL;
}

/* The name in "#ifndef NAME" or "#if !defined(NAME)", or NULL. */
static const struct c_token *name_tested(const struct c_token *directive)
{
    const struct c_token *end = c_partner(directive);
    if (c_is_directive(directive, "ifndef"))
        return end == directive + 3 ? directive + 2 : NULL;
    if (!c_is_directive(directive, "if") || !c_is(directive + 2, "!") ||
        !c_is(directive + 3, "defined"))
        return NULL;
    const struct c_token *operand = directive + 4;
    return c_after(operand) == end && end - operand <= 3 ? operand + c_is(operand, "(") : NULL;
}

bool c_opens_guard(const struct c_token *directive)
{
    const struct c_token *tested = name_tested(directive), *next = c_after(directive);
    struct c_macro macro;
    if (c_is_directive(next, "pragma"))
        next = c_after(next);
    return tested && c_read_macro(next, &macro) && c_is(macro.name, c_spelling(tested)) &&
           c_partner(next) <= macro.name + 2;
}

struct c_branches c_read_branches(const struct c_tokens *tokens)
{
    const struct c_token *last = &tokens->at[tokens->count - 1];
    size_t most = 0;
    for (const struct c_token *token = tokens->at; token < last; token++)
        most += c_is_directive(token, ifs) || c_is_directive(token, elses);
    struct c_branches all = {.at = mem_zeroed(most, sizeof *all.at)};
    const struct c_branch *open = NULL;
    for (const struct c_token *token = tokens->at; token < last; token++) {
        const bool is_else = c_is_directive(token, elses);
        const struct c_branch *previous = NULL;
        if (is_else || c_is_directive(token, "endif")) {
            if (!open) {
                all.stray = all.stray ? all.stray : token;
                continue;
            }
            all.at[open - all.at].end = token;
            previous = open;
            open = open->outer;
        }
        if (is_else || c_is_directive(token, ifs)) {
            all.at[all.count] = (struct c_branch){token, last, previous, open};
            open = &all.at[all.count++];
        }
    }
    all.unclosed = open;
    return all;
}
