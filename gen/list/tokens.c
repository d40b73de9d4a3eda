/*
 * Cuts a list's file into C's tokens, and marks those that can be no part of a row. The file need
 * not be C, so a bracket without a partner and the pieces of a flex rule become plain punctuation.
 */
#include "list/private.h"

enum { LONGEST_CLASS = 256 };

const struct c_token *token_before(const struct list *list, const struct c_token *token)
{
    return token > list->tokens.at ? token - 1 : &list->tokens.at[list->tokens.count - 1];
}

bool token_is_string(const struct c_token *token)
{
    return token->kind == C_STRING && !token->is_unclosed;
}

bool token_is_operand(const struct c_token *token)
{
    return token->kind == C_NAME || token->kind == C_NUMBER ||
           ((token->kind == C_STRING || token->kind == C_CHARACTER) && !token->is_unclosed);
}

bool token_is_control(const struct c_token *token)
{
    return token->kind == C_NAME &&
           c_is_among(token, "if else for while do switch case default return co_return throw");
}

bool token_is_joined(const struct c_token *token)
{
    return !token->follows_space && !token->starts_line && token->length > 0;
}

const char *span_text(struct span span)
{
    struct text text = {0};
    c_add_tokens(&text, span.start, span.end);
    return text_finish(&text);
}

/*
 * The length of an escape such as \" or a class such as [^"] in a flex rule, or 0. C would find a
 * quote or a comment in it, and lose the rows that follow.
 */
static size_t rule_piece_length(const char *text, bool starts_rule)
{
    if (*text == '\\')
        return text[1] > ' ' && text[1] <= '~' ? 2 : 0;
    if (*text != '[' || (!starts_rule && text[1] != '^'))
        return 0;
    for (size_t i = 1; i < LONGEST_CLASS && text[i] && text[i] != '\n'; i++) {
        if (text[i] == ']')
            return i + 1;
        i += text[i] == '\\' && text[i + 1];
    }
    return 0;
}

static void scan(struct list *list, bool opens_comments)
{
    const struct source *source = list->source;
    struct c_scanner scanner = c_scan(source->text.bytes + source->second_start,
                                      source->text.length - source->second_start);
    for (bool has_more = true, in_first_word = false; has_more;) {
        has_more = c_next(&scanner);
        struct c_token token = scanner.token;
        const size_t offset = (size_t)(token.start - scanner.text);
        in_first_word = token.starts_line || (in_first_word && !token.follows_space);
        const size_t piece = list->has_rules ? rule_piece_length(token.start, in_first_word) : 0;
        if (piece > 0) {
            token.kind = C_PUNCTUATOR;
            token.length = (uint32_t)piece;
            c_restart(&scanner, offset + piece);
        }
        if (token.kind == C_HEADER_NAME && *token.start == '"')
            token.kind = C_STRING;
        if (token.is_unclosed && token.kind == C_STRING && *token.start != '"') {
            /* A raw string that is never closed would hide the rest of the file. */
            token.kind = C_NAME;
            token.length = (uint32_t)strcspn(token.start, "\"");
            token.is_unclosed = false;
            c_restart(&scanner, offset + token.length);
        }
        if (token.is_unclosed && token.kind == C_COMMENT)
            list->tokens.unclosed_comment = token.start;
        if (token.kind != C_COMMENT)
            c_append(&list->tokens, token);
        else if (opens_comments)
            c_restart(&scanner, offset + strlen("/*"));
    }
}

/* A bracket that is never closed must not seem to hold the rows after it. */
static void link_brackets(struct c_tokens *tokens)
{
    c_link(tokens);
    for (struct c_token *token = tokens->at; token->kind != C_END; token++) {
        if (token->kind == C_OPENER && !c_partner(token))
            token->kind = C_PUNCTUATOR;
    }
    c_link(tokens);
}

static void mark_parameters(struct list *list, const struct c_macro *macro)
{
    struct fks_dict names;
    fks_dict_init(&names, 0);
    for (const struct c_token *token = macro->parameters; token->kind != C_DIRECTIVE_END; token++) {
        struct fks_dict_entry *entry;
        if (token->kind != C_NAME)
            continue;
        const char *name = c_spelling(token);
        if (token < macro->body &&
            fks_dict_insert(&names, name, strlen(name), &entry) == FKS_DICT_NO_MEMORY)
            mem_exhausted();
        marks_of(list, token)->is_parameter =
            c_is(token, "__VA_ARGS__") || fks_dict_find(&names, name, strlen(name));
    }
    fks_dict_clear(&names);
}

static void mark_directive(struct list *list, const struct c_token *directive)
{
    struct c_macro macro = {.body = c_partner(directive)};
    if (c_read_macro(directive, &macro))
        marks_of(list, macro.name)->is_parameter = true;
    if (macro.parameters)
        mark_parameters(list, &macro);
    for (const struct c_token *token = directive + 1; token < macro.body; token++)
        marks_of(list, token)->is_inert = true;
}

void tokens_read(struct list *list, bool opens_comments)
{
    list->tokens = (struct c_tokens){0};
    scan(list, opens_comments);
    link_brackets(&list->tokens);
    list->marks = mem_zeroed(list->tokens.count, sizeof *list->marks);
    for (size_t i = list->tokens.count - 1; i-- > 0;) {
        const struct c_token *token = &list->tokens.at[i], *next = c_after(token);
        if ((token_is_string(token) && token_is_string(next)) ||
            (token->kind == C_DIRECTIVE && next->kind == C_DIRECTIVE))
            next = token_after(list, next);
        list->marks[i].width = (uint32_t)(next - token);
        if (token->kind == C_DIRECTIVE)
            mark_directive(list, token);
    }
}
