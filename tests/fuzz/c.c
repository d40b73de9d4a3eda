/* Gives any bytes to each reader of gen/c, and checks what must hold of tokens whatever the text is. */
#include "c/c.h"
#include "pipeline.h"

static void check_tokens(const char *text, size_t size)
{
    const struct c_tokens tokens = c_tokenize(text, size);
    const struct c_token *last = &tokens.at[tokens.count - 1];
    INVARIANT(last->kind == C_END && last->start == text + size);
    for (const struct c_token *token = tokens.at; token < last; token++) {
        const struct c_token *partner = c_partner(token), *parent = c_parent(token);
        struct text decoded = {0};
        struct c_macro macro;
        uint64_t value;
        INVARIANT(c_end(token) <= token[1].start);
        INVARIANT((token->length == 0) == (token->kind == C_DIRECTIVE_END));
        INVARIANT(partner ? partner < last && partner->in_directive == token->in_directive
                          : token->kind != C_DIRECTIVE);
        INVARIANT(!parent || parent->kind == C_OPENER || parent->kind == C_DIRECTIVE);
        INVARIANT(token->kind != C_NAME || c_is(token, c_spelling(token)));
        INVARIANT(!c_read_macro(token, &macro) || macro.body <= partner);
        INVARIANT(c_cell_end(token) <= last);
        c_decode(&decoded, token, token + 1);
        c_integer(token, &value);
        c_condition(token);
        c_opens_guard(token);
    }
    const struct c_branches branches = c_read_branches(&tokens);
    for (size_t i = 0; i < branches.count; i++) {
        const struct c_branch *branch = &branches.at[i];
        INVARIANT(branch->directive < branch->end &&
                  (!branch->outer || branch->end <= branch->outer->end));
    }
}

/* What a scanner remembers of its searches must not change the token that it finds. */
static void check_restarts(const char *text, size_t size)
{
    struct c_scanner used = c_scan(text, size);
    for (size_t offset = 0; offset < size; offset++) {
        struct c_scanner fresh = c_scan(text, size);
        c_restart(&fresh, offset);
        c_restart(&used, size);
        c_restart(&used, offset);
        c_next(&fresh);
        c_next(&used);
        INVARIANT(used.token.start == fresh.token.start);
        INVARIANT(used.token.length == fresh.token.length ||
                  (used.token.kind == C_STRING && used.token.is_unclosed));
    }
}

static void read_as_code(const char *code)
{
    struct text out = {0};
    struct c_declaration each;
    for (const struct c_token *cursor = c_tokenize_code(code).at;
         c_next_declaration(&cursor, &each);) {
        c_may_have_member(&each, "name");
        c_declaration_head(&each);
        c_declared_name(&each);
        c_typedef_tag(&each);
    }
    c_read_members(code);
    c_find_definition(code, "f");
    c_condition_of_line(code);
    c_comment_text(code, strlen(code));
    INVARIANT(c_include_offset(code, NULL) <= strlen(code));
    ctext_code(&out, code);
    if (string_is_blank(code))
        return;
    type_shape(code);
    type_error(code, false);
    type_warning(code);
    ctext_declare(code, WITH_CONST, "x");
}

static void check_round_trip(const char *bytes, size_t size)
{
    struct text literal = {0}, decoded = {0};
    ctext_literal(&literal, bytes, size, "");
    const struct c_tokens tokens = c_tokenize(literal.bytes, literal.length);
    INVARIANT(c_decode(&decoded, tokens.at, &tokens.at[tokens.count - 1]));
    INVARIANT(decoded.length == size && memcmp(decoded.bytes, bytes, size) == 0);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const char *text = (const char *)data;
    check_tokens(text, size);
    check_restarts(text, size);
    read_as_code(mem_copy(text, size));
    check_round_trip(text, size);
    mem_release_all();
    return 0;
}
