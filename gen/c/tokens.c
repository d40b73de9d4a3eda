/* Arrays of tokens: the pairing of their brackets, and the cells of a list. */
#include "c/private.h"

enum shape { ROUND, SQUARE, CURLY, ANGLE, SHAPE_COUNT };

/* What is open in the code, or in one directive. */
struct linker {
    struct c_token **stack; /* the open brackets, and each '<' that may open template arguments */
    size_t depth, capacity;
    size_t open[SHAPE_COUNT];
    struct c_token *parent;
};

static enum shape shape_of(const struct c_token *token)
{
    return token->kind == C_PUNCTUATOR ? ANGLE
           : c_is_among(token, "( )")  ? ROUND
           : c_is_among(token, "{ }")  ? CURLY
                                       : SQUARE;
}

static void push(struct linker *linker, struct c_token *token)
{
    linker->stack =
        mem_reserve(linker->stack, &linker->capacity, linker->depth + 1, sizeof(struct c_token *));
    linker->stack[linker->depth++] = token;
    linker->open[shape_of(token)]++;
    if (token->kind == C_OPENER)
        linker->parent = token;
}

static struct c_token *pop(struct linker *linker)
{
    struct c_token *token = linker->stack[--linker->depth];
    linker->open[shape_of(token)]--;
    linker->parent = token->to_parent ? token - token->to_parent : NULL;
    return token;
}

static void pair(struct c_token *opener, const struct c_token *closer)
{
    opener->to_partner = (uint32_t)(closer - opener);
}

static void close_bracket(struct linker *linker, const struct c_token *closer)
{
    const enum shape shape = shape_of(closer);
    if (linker->open[shape] == 0)
        return;
    struct c_token *opener = pop(linker);
    while (shape_of(opener) != shape)
        opener = pop(linker);
    pair(opener, closer);
}

static bool is_in_angle(const struct linker *linker)
{
    return linker->depth > 0 && shape_of(linker->stack[linker->depth - 1]) == ANGLE;
}

static void close_angles(struct linker *linker, const struct c_token *token)
{
    for (int count = c_is(token, ">>") ? 2 : c_is(token, ">"); count-- > 0 && is_in_angle(linker);)
        pair(pop(linker), token);
    while (c_is(token, ";") && is_in_angle(linker))
        pop(linker);
}

/* Links the tokens from here to the end of the code, or of the directive. Returns that end. */
static struct c_token *link_from(struct c_token *token, struct c_token *directive)
{
    struct linker linker = {.parent = directive};
    for (const struct c_token *first = token; token->kind != C_END; token += token->kind != C_END) {
        token->to_partner = 0;
        token->to_parent = linker.parent ? (uint32_t)(token - linker.parent) : 0;
        if (token->kind == C_DIRECTIVE_END && directive) {
            pair(directive, token);
            break;
        }
        if (token->kind == C_DIRECTIVE && !directive)
            token = link_from(token + 1, token);
        else if (token->kind == C_OPENER ||
                 (token > first && token[-1].kind == C_NAME && c_is(token, "<")))
            push(&linker, token);
        else if (token->kind == C_CLOSER)
            close_bracket(&linker, token);
        else if (is_in_angle(&linker))
            close_angles(&linker, token);
    }
    mem_release(linker.stack);
    return token;
}

void c_link(struct c_tokens *tokens)
{
    link_from(tokens->at, NULL);
}

void c_append(struct c_tokens *tokens, struct c_token token)
{
    tokens->at = mem_reserve(tokens->at, &tokens->capacity, tokens->count + 1, sizeof *tokens->at);
    tokens->at[tokens->count++] = token;
}

static struct c_tokens collect(struct c_scanner scanner, bool with_directives)
{
    struct c_tokens tokens = {0};
    while (c_next(&scanner)) {
        if (scanner.token.kind == C_COMMENT && scanner.token.is_unclosed)
            tokens.unclosed_comment = scanner.token.start;
        if (scanner.token.kind != C_COMMENT && (with_directives || !scanner.token.in_directive))
            c_append(&tokens, scanner.token);
    }
    c_append(&tokens, scanner.token);
    c_link(&tokens);
    return tokens;
}

struct c_tokens c_tokenize(const char *text, size_t length)
{
    return collect(c_scan(text, length), true);
}

struct c_tokens c_tokenize_code(const char *string)
{
    return collect(c_scan_string(string ? string : ""), false);
}

const struct c_token *c_partner(const struct c_token *token)
{
    return token->to_partner && token->kind != C_PUNCTUATOR ? token + token->to_partner : NULL;
}

const struct c_token *c_parent(const struct c_token *token)
{
    return token->to_parent ? token - token->to_parent : NULL;
}

const struct c_token *c_template_end(const struct c_token *token)
{
    return token->to_partner && token->kind == C_PUNCTUATOR ? token + token->to_partner : NULL;
}

const struct c_token *c_after(const struct c_token *token)
{
    return token->kind == C_END ? token : 1 + (c_partner(token) ? c_partner(token) : token);
}

const struct c_token *c_after_arguments(const struct c_token *token)
{
    return c_template_end(token) ? c_template_end(token) + 1 : c_after(token);
}

static bool is_operand(const struct c_token *token)
{
    if (token->kind == C_NAME)
        return !c_is_among(token, "and or xor bitand bitor not_eq");
    return token->kind == C_NUMBER || token->kind == C_STRING || token->kind == C_CHARACTER;
}

const struct c_token *c_cell_end(const struct c_token *token)
{
    while (token->kind != C_END && token->kind != C_DIRECTIVE_END && token->kind != C_CLOSER &&
           !c_is(token, ",")) {
        /* In an expression, no operand can follow a template's arguments. */
        const struct c_token *angle = c_template_end(token);
        token = angle && !is_operand(angle + 1) ? angle + 1 : c_after(token);
    }
    return token;
}

const struct c_token *c_next_comma(const struct c_token *token)
{
    for (token = c_cell_end(token); token->kind != C_END && !c_is(token, ",");)
        token = c_cell_end(token + 1);
    return token;
}

void c_add_tokens(struct text *out, const struct c_token *first, const struct c_token *end)
{
    for (const struct c_token *token = first; token < end; token++) {
        if (token > first && token->follows_space)
            text_char(out, ' ');
        c_add_spelling(out, token);
    }
}
