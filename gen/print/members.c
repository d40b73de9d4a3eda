#include "print/members.h"
#include "base/base.h"
#include "c/cscan.h"
#include "print/scalar.h"
#include "set/set.h"

#include <string.h>

static const char never_in_a_member[] =
    " { = ~ static typedef using friend virtual template operator"
    " public protected private static_assert _Static_assert ";
static const char never_a_name[] = " void char short int long float double signed unsigned bool"
                                   " const volatile noexcept override final ";

/* One name of a declaration, with what stands around it up to the next ',' or ';'. */
struct declarator {
    const char *start, *end;
    const char *own; /* where the part starts that the next name does not share */
    struct scanner name;
};

/* Adds the tokens between two places, without comments, and with a space for each gap. */
static void add_tokens(struct text *out, const char *start, const char *end)
{
    const char *previous = start;
    for (struct scanner token = {.next = start}; cscan_next_code(&token) && token.start < end;
         previous = token.next) {
        text_put(out, token.start > previous ? " " : "");
        text_add(out, token.start, (size_t)(token.next - token.start));
    }
}

static bool next_token(struct scanner *token)
{
    while (cscan_next(token) && token->kind == TOKEN_LINE_END)
        continue;
    return token->kind != TOKEN_END;
}

static bool is_followed_by(struct scanner token, const char *words)
{
    return next_token(&token) && cscan_is_among(&token, words);
}

/* From the declarator's first token to the ',' or ';' after it. False at a token that cannot be. */
static bool read_declarator(struct scanner *token, struct declarator *out)
{
    size_t depth = 0, angles = 0, name_depth = 0;
    bool has_ended = false; /* its name has passed */
    *out = (struct declarator){.start = token->start, .name = *token};
    for (; depth + angles > 0 || !cscan_is_among(token, " , ; "); next_token(token)) {
        if (token->kind == TOKEN_END || token->kind == TOKEN_DIRECTIVE ||
            cscan_is_among(token, never_in_a_member) || cscan_is_among(token, " } ; "))
            return false;
        const bool is_outside = !has_ended && depth == name_depth && angles == 0;
        const bool opens_pointer =
            is_outside && cscan_is(token, "(") && is_followed_by(*token, " * ");
        if (is_outside && !out->own && (opens_pointer || cscan_is_among(token, " * & ")))
            out->own = token->start;
        if (string_starts_with(token->start, "::"))
            token->next++;
        else if (is_outside && cscan_is_among(token, " [ : ) "))
            has_ended = true;
        else if (is_outside)
            out->name = *token;
        name_depth += opens_pointer;
        depth += cscan_is_among(token, " ( [ ");
        depth -= depth > 0 && cscan_is_among(token, " ) ] ");
        angles += !has_ended && depth == 0 && cscan_is(token, "<");
        angles -= angles > 0 && depth == 0 && cscan_is(token, ">");
    }
    out->end = token->start;
    out->own = out->own ? out->own : out->name.start;
    return true;
}

/* The declarator without its name, after the part that it shares with the first of its line. */
static const char *type_of(const struct declarator *first, const struct declarator *each)
{
    struct text type = {0};
    struct scanner suffix = each->name;
    add_tokens(&type, first->start, each == first ? each->name.start : first->own);
    if (each != first && each->start < each->name.start) {
        text_char(&type, ' ');
        add_tokens(&type, each->start, each->name.start);
    }
    if (cscan_next_code(&suffix) && cscan_is(&suffix, ":") && cscan_next_code(&suffix))
        text_char(&type, ':');
    add_tokens(&type, suffix.start, each->end);
    /* C++ may have a type of this name, which is not ours. */
    const char *text = text_finish(&type);
    return type_is_string(text) ? "const string" : text;
}

/* Leaves the token at the first that does not belong in a list of members, and returns false. */
static bool read_declaration(struct settings *settings, struct scanner *token,
                             const struct passage *passage, struct source *source)
{
    struct declarator first, other;
    for (struct declarator *each = &first;; each = &other, next_token(token)) {
        const struct scanner start = *token;
        if (settings->field_count > LIMIT_FIELDS || !read_declarator(token, each))
            return false;
        const char *name = cscan_text(&each->name), *type = type_of(&first, each);
        if (identifier_check("member", name, strlen(name)) || !scalar_is_utf8(type, strlen(type)) ||
            cscan_is_among(&each->name, never_a_name) || first.own == first.start) {
            *token = start;
            return false;
        }
        const size_t place = passage_place(passage, each->name.start, source);
        if (settings_have_field(settings, name))
            source_error(source, place, "the struct has a member '%s' already; rename one", name);
        settings->fields[settings->field_count++] =
            (struct field){name, type, .place = place, place, place};
        if (cscan_is(token, ";"))
            return true;
    }
}

/* The same for the whole of "typedef struct tag { ... } name;". */
static bool read_struct(struct settings *settings, struct scanner *token,
                        const struct passage *passage, struct source *source)
{
    while (next_token(token) && cscan_is_among(token, " typedef const "))
        continue;
    if (!cscan_is(token, "struct") || !next_token(token))
        return false;
    if (token->kind == TOKEN_WORD)
        next_token(token);
    if (!cscan_is(token, "{"))
        return false;
    while (next_token(token) && !cscan_is(token, "}")) {
        /* The keyword must be all of the first member, or a row's items would start inside it. */
        const bool nests_keyword =
            settings->field_count == 0 && cscan_is_among(token, " struct union ");
        if (nests_keyword ||
            (!cscan_is(token, ";") && !read_declaration(settings, token, passage, source)))
            return false;
    }
    if (next_token(token) && token->kind == TOKEN_WORD)
        next_token(token);
    return settings->field_count > 0 && cscan_is(token, ";");
}

void members_read(struct settings *settings, const struct definition *definition,
                  const char *entry_type, struct source *source)
{
    struct scanner token = {.next = definition->start};
    settings->fields = mem_zeroed(LIMIT_FIELDS + 1, sizeof *settings->fields);
    if (read_struct(settings, &token, definition->passage, source)) {
        settings->fields++;
        settings->field_count--;
        return;
    }
    source_error(source, passage_place(definition->passage, token.start, source),
                 "%s, so it cannot become fields; move it to a header that the prologue includes, "
                 "and leave only '%s;' before the '%%%%'",
                 settings->field_count > LIMIT_FIELDS
                     ? string_format("this struct has more than %d members", LIMIT_FIELDS)
                     : "this struct is more than a list of members",
                 entry_type);
}

void members_rename(struct keyset *set, struct source *source)
{
    struct settings *settings = &set->settings;
    for (size_t f = 0; f < settings->field_count; f++) {
        struct field *field = &settings->fields[f];
        const char *name = field->name;
        if (!identifier_check_field(name))
            continue;
        while (settings_have_field(settings, name))
            name = string_format("%s_", name);
        source_warning(
            source, field->place,
            "no field can be named '%s', so this one is '%s'; rename it in your code too",
            field->name, name);
        for (size_t i = 0; i < set->count; i++) {
            for (struct attribute *cell = set->keys[i].attributes; cell; cell = cell->next)
                cell->name = string_equal(cell->name, field->name) ? name : cell->name;
        }
        field->name = name;
    }
}
