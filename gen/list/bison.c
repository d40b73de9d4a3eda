/* `rows: bison`: reads the %token declarations of a grammar. Each token that has a string is a row. */
#include "list/private.h"

/* Whether the token is a '%' with one of these words joined to it. */
static bool is_percent(const struct c_token *token, const char *words)
{
    return c_is(token, "%") && token_is_joined(token + 1) && c_is_among(token + 1, words);
}

/* Bison's names may hold dots and hyphens. */
static bool is_in_name(const struct c_token *token)
{
    return token->kind == C_NAME || token->kind == C_NUMBER || c_is_among(token, ". ... - --");
}

static const struct c_token *end_of_name(const struct c_token *token)
{
    do
        token++;
    while (token_is_joined(token) && is_in_name(token));
    return token;
}

/* A type tag, such as <std::vector<int>>, has angle brackets of its own. */
static const struct c_token *end_of_tag(const struct c_token *token)
{
    int depth = 0;
    do {
        depth += c_is(token, "<") - c_is(token, ">") - 2 * c_is(token, ">>");
        token++;
    } while (depth > 0 && token->kind != C_END && token->kind != C_STRING);
    return token;
}

static void add_row(struct list *list, struct span name, const struct c_token *string)
{
    static const struct step id = {STEP_CODE, .text = "id"}, value = {STEP_CODE, .text = "value"};
    const struct settings *settings = &list->set->settings;
    if (string < list->part.start || string >= list->part.end)
        return;
    struct row row = {{name.start, string + 1}, {string, string + 1}, .is_whole = true};
    if (settings->token || (settings->enumerate && !settings->value_type))
        row.cells = rows_new_cell(&id, name);
    else if (settings->value_type)
        row.cells = rows_new_cell(&value, name);
    rows_add(list, row);
}

/* Reads what follows %token, and returns its end. What Bison would refuse is marked for a warning. */
static const struct c_token *read_declaration(struct list *list, const struct c_token *token)
{
    struct span name = {0};
    while (token->kind != C_END && *token->start != '%' && !c_is(token, ";")) {
        const struct c_token *next = token + 1;
        if (c_is(token, "<")) {
            next = end_of_tag(token);
        } else if (token_is_string(token) && name.start) {
            add_row(list, name, token);
            name.start = NULL;
        } else if (token->kind == C_STRING || token->is_unclosed ||
                   !unicode_is_ascii(token->start, 1)) {
            marks_of(list, token)->mismatch = "Bison would not take it there";
            marks_of(list, token)->is_missed = true;
        } else if (token->kind == C_CHARACTER) {
            name = (struct span){token, next};
        } else if (is_in_name(token) && !char_is_digit(*token->start) && !c_is(next, "(")) {
            name = (struct span){token, next = end_of_name(token)};
        }
        token = next;
    }
    return token;
}

void bison_read_rows(struct list *list)
{
    const struct c_token *token = list->tokens.at;
    for (int section = 0; section < 2 && token->kind != C_END;) {
        if (is_percent(token, "{")) {
            while (token->kind != C_END && !is_percent(token, "}"))
                token++;
        } else if (is_percent(token, "%")) {
            section++;
            token += 2;
        } else if (is_percent(token, "token term") && end_of_name(token + 1) == token + 2) {
            token = read_declaration(list, token + 2);
        } else {
            token = c_after(token);
        }
    }
}
