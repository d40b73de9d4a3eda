#include "list/brackets.h"

enum { SHAPE_COUNT = 3 };

/* The brackets that are open. Each one's `group` leads to the one around it. */
struct nest {
    uint32_t group;
    size_t open[SHAPE_COUNT];
};

static size_t shape_of(const struct tokens *tokens, size_t index)
{
    const char c = *tokens_start(tokens, index);
    return char_is_in(c, "()") ? 0 : char_is_in(c, "[]") ? 1 : 2;
}

/* Brackets of other shapes that are still open inside this pair stay without a partner. */
static void close_bracket(struct tokens *tokens, struct nest *nest, uint32_t closer)
{
    const size_t shape = shape_of(tokens, closer);
    for (bool is_closed = nest->open[shape] == 0; !is_closed;) {
        const uint32_t opener = nest->group - 1;
        is_closed = shape_of(tokens, opener) == shape;
        if (is_closed)
            tokens->at[opener].last = closer;
        nest->open[shape_of(tokens, opener)]--;
        nest->group = tokens->at[opener].group;
    }
}

/* The brackets of a directive pair only with each other. */
static void pair_brackets(struct tokens *tokens)
{
    struct nest nest = {0}, outside = {0};
    uint32_t directive = 0;
    for (uint32_t i = 0; i + 1 < tokens->count; i++) {
        struct lexeme *token = &tokens->at[i];
        token->group = nest.group;
        if (token->kind == LEXEME_DIRECTIVE) {
            directive = i;
            outside = nest;
            nest = (struct nest){.group = i + 1};
        } else if (token->kind == LEXEME_END) {
            tokens->at[directive].last = i;
            nest = outside;
        } else if (token->kind == LEXEME_OPENER && !token->is_hidden) {
            nest.open[shape_of(tokens, i)]++;
            nest.group = i + 1;
        } else if (token->kind == LEXEME_CLOSER && !token->is_hidden) {
            close_bracket(tokens, &nest, i);
        }
    }
}

void brackets_link(struct tokens *tokens)
{
    pair_brackets(tokens);
    for (size_t i = tokens->count - 1; i-- > 0;) {
        struct lexeme *token = &tokens->at[i];
        const struct lexeme *next = &tokens->at[token->last + 1];
        if (next->kind == token->kind && next->is_hidden == token->is_hidden &&
            (token->kind == LEXEME_STRING || token->kind == LEXEME_DIRECTIVE))
            token->last = next->last;
    }
}
