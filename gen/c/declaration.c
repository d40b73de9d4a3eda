/*
 * Declarations: what those of a file declare, and the members of a struct. With no preprocessor and
 * no table of types, this goes by their shape, and takes a name in capitals for a possible macro.
 */
#include "c/private.h"

static const char type_words[] = "void char short int long float double signed unsigned";

static bool looks_like_macro(const struct c_token *token)
{
    if (token->kind != C_NAME)
        return false;
    const char *name = c_spelling(token);
    return string_equal(name, string_upper(name));
}

bool c_opens_declarator(const struct c_token *token)
{
    if (!c_is(token++, "("))
        return false;
    for (token += c_is(token, "::"); token->kind == C_NAME; token++) {
        token = c_template_end(token + 1) ? c_after_arguments(token + 1) : token + 1;
        if (!c_is(token, "::"))
            return false;
    }
    return c_is_among(token, "* &");
}

/* The tokens before `end`, with a space only where words would run together. */
static const char *spell(const struct c_token *first, const struct c_token *end)
{
    struct text text = {0};
    bool follows_word = false;
    for (const struct c_token *token = first; token < end; token++) {
        const bool is_word = token->kind == C_NAME || token->kind == C_NUMBER;
        text_put(&text, follows_word && is_word ? " " : "");
        c_add_spelling(&text, token);
        follows_word = is_word;
    }
    return text_finish(&text);
}

/* Past the "::name" or the template's arguments that continue a name here, or else NULL. */
static const struct c_token *after_name_part(const struct c_token *token)
{
    if (c_is(token, "::") && token[1].kind != C_END)
        return token + 2;
    return c_template_end(token) ? c_after_arguments(token) : NULL;
}

static bool ends_head(const struct c_token *token)
{
    return token->kind == C_END || c_is_among(token, "{ ;");
}

/* The type that a declaration opens with, unless it goes on to name a variable or a function. */
static const char *leading_type(const struct c_declaration *declaration)
{
    size_t names = 0;
    const struct c_token *token = declaration->first;
    while (!ends_head(token) && !c_is(token, ":")) {
        const struct c_token *next = after_name_part(token);
        if (next)
            names += names == 0;
        else if (c_is_among(token, "enum =") || (token->kind != C_NAME && !declaration->body))
            return NULL;
        else if (token->kind == C_NAME)
            names += !c_is_among(token, "struct class union const volatile");
        token = next ? next : token + 1;
    }
    const bool is_type = declaration->body ? names > 0 : names == 1;
    return is_type ? spell(declaration->first, token) : NULL;
}

bool c_next_declaration(const struct c_token **cursor, struct c_declaration *out)
{
    const struct c_token *token = *cursor;
    while (c_is(token, ";"))
        token++;
    if (token->kind == C_END)
        return false;
    *out = (struct c_declaration){.first = token, .is_typedef = c_is(token, "typedef")};
    const struct c_token *last_name = token;
    bool is_function = false;
    for (; token->kind != C_END && !out->is_closed; token = c_after(token)) {
        if (c_is(token, "{") && !out->body) {
            out->body = token;
            is_function =
                !out->is_typedef && token > out->first && c_is_among(token - 1, ") const noexcept");
        }
        if (c_is(token, "{") && !c_partner(token)) {
            while (token->kind != C_END)
                token++;
        }
        last_name = token->kind == C_NAME ? token : last_name;
        out->has_base |= c_is(token, ":") && token > out->first && token[-1].kind == C_NAME;
        out->is_closed = c_is(token, is_function ? "{" : ";");
    }
    *cursor = out->end = token;
    out->type = is_function ? NULL : out->is_typedef ? c_spelling(last_name) : leading_type(out);
    return true;
}

bool c_may_have_member(const struct c_declaration *declaration, const char *name)
{
    const struct c_token *body = declaration->body;
    const struct c_token *end = body && c_partner(body) ? c_partner(body) : declaration->end;
    for (const struct c_token *token = body ? body + 1 : end; token < end; token++) {
        if (c_is(token, name) || (c_is_among(token - 1, "{ ;") && looks_like_macro(token)))
            return true;
    }
    return declaration->has_base;
}

const char *c_declaration_head(const struct c_declaration *declaration)
{
    bool has_name = false;
    const struct c_token *token = declaration->first;
    for (; !ends_head(token); token++)
        has_name |= token->kind == C_NAME && !c_is_among(token, "struct class union enum");
    return has_name ? spell(declaration->first, token) : NULL;
}

const struct c_token *c_declared_name(const struct c_declaration *declaration)
{
    bool has_type = false;
    for (const struct c_token *token = declaration->first, *next; !ends_head(token); token = next) {
        next = after_name_part(token) ? after_name_part(token) : c_after(token);
        if (c_is(token, "*") || c_is_among(token, type_words)) {
            has_type = true;
        } else if (token->kind == C_NAME && !looks_like_macro(token) && *token->start != '_' &&
                   !c_is_among(token,
                               "struct class union enum const volatile restrict static extern")) {
            if (has_type)
                return token;
            has_type = true;
        }
    }
    return NULL;
}

const char *c_typedef_tag(const struct c_declaration *declaration)
{
    const struct c_token *kind = declaration->first + 1;
    return declaration->is_typedef && c_is_among(kind, "struct class union") &&
                   kind[1].kind == C_NAME && kind[2].kind != C_END && !c_is(kind + 2, "*")
               ? spell(kind, kind + 2)
               : NULL;
}

bool c_starts_with_struct(const char *code)
{
    struct c_scanner scanner = c_scan_string(code);
    return c_next_code(&scanner) && c_is(&scanner.token, "struct") && c_next_code(&scanner) &&
           scanner.token.kind == C_NAME && !scanner.token.starts_line && c_next_code(&scanner) &&
           c_is_among(&scanner.token, "{ ;");
}

const char *c_find_definition(const char *code, const char *name)
{
    const struct c_tokens all = c_tokenize(code, strlen(code)), plain = c_tokenize_code(code);
    const char *found = NULL;
    struct c_macro macro;
    for (const struct c_token *token = all.at; token->kind != C_END && !found; token++)
        found = c_read_macro(token, &macro) && c_is(macro.name, name) ? macro.name->start : NULL;
    for (const struct c_token *token = plain.at; token->kind != C_END; token++) {
        if ((!found || token->start < found) && c_is(token, name) && c_is(token + 1, "(") &&
            c_is_among(c_after(token + 1), "{ noexcept throw"))
            found = token->start;
    }
    mem_release(all.at);
    mem_release(plain.at);
    return found;
}

static bool opens_enum(const struct c_tokens *tokens, const struct c_token *brace)
{
    enum { LONGEST_HEAD = 16 }; /* in tokens, as in "enum class a::b : unsigned long" */
    for (const struct c_token *token = brace; token > tokens->at && brace - token < LONGEST_HEAD;) {
        if (c_is(--token, "enum"))
            return true;
        if (token->kind != C_NAME && !c_is_among(token, ": ::"))
            break;
    }
    return false;
}

bool c_is_declared_here(const struct c_tokens *tokens, const struct c_token *name)
{
    const struct c_token *parent = c_parent(name);
    if (name == tokens->at || (parent && !c_is(parent, "{")))
        return false;
    if (parent && c_is_among(name - 1, "{ ,"))
        return opens_enum(tokens, parent);
    return name[-1].kind == C_NAME && !c_is_among(name - 1, "const return sizeof throw") &&
           c_is_among(name + 1, "; = [");
}

/* Where the last line starts that does so in the white space before the token, or NULL. */
static const char *line_start_before(const struct c_token *token, const char *previous_end)
{
    if (token->in_directive && token->kind != C_DIRECTIVE)
        return NULL;
    for (const char *at = token->start; at > previous_end; at--) {
        if (at[-1] == '\n' && (at - 1 == previous_end || at[-2] != '\\'))
            return at;
    }
    return NULL;
}

size_t c_include_offset(const char *code, const char *first_use)
{
    struct c_scanner scanner = c_scan_string(code);
    const struct c_token *token = &scanner.token;
    size_t offset = 0, braces = 0, linkages = 0; /* the last are the braces of extern "C" */
    bool is_between = true, is_late = false, follows_string = false;
    do {
        const char *previous_end = c_end(token);
        c_next(&scanner);
        const char *line = line_start_before(token, previous_end);
        if (line && is_between && !is_late && braces == linkages)
            offset = (size_t)(line - code);
        if (token->kind == C_COMMENT || token->in_directive)
            continue;
        const bool opens_linkage = c_is(token, "{") && follows_string && braces == linkages;
        braces = braces + c_is(token, "{") - (braces > 0 && c_is(token, "}"));
        linkages = braces < linkages ? braces : linkages + opens_linkage;
        is_between = opens_linkage || c_is_among(token, "; }");
        is_late |= first_use && token->start >= first_use && token->kind == C_NAME &&
                   !c_is(token, "extern");
        follows_string = token->kind == C_STRING;
    } while (token->kind != C_END);
    return braces > linkages || (braces > 0 && is_late) ? offset : strlen(code);
}

/* One name in the declaration of some members, with what stands around it. */
struct declarator {
    const struct c_token *first, *name, *end; /* `end` is the ',' or ';' after it */
    const struct c_token *own; /* starts the part that the next name does not share */
};

/* Finds the end. Returns false, with `end` at that token, if a plain member cannot hold some token. */
static bool find_declarator_end(struct declarator *declarator)
{
    static const char never[] = "{ } = ~ static typedef using friend virtual template operator "
                                "public protected private static_assert _Static_assert";
    const struct c_token *end = declarator->first, *token = end;
    while (end->kind != C_END && !c_is_among(end, ", ;"))
        end = c_after_arguments(end);
    while (token < end && token->kind != C_DIRECTIVE && !c_is_among(token, never))
        token++;
    declarator->end = token;
    return token == end && end->kind != C_END;
}

/* The words that could be a member's name, in so far as they follow its type and its last '*'. */
struct candidates {
    const struct c_token *plain, *macro; /* the last of each sort */
    size_t plain_count, macro_count;
    bool may_hold_type; /* the word that was taken for the type may be a macro, as in "CONST T x" */
};

/*
 * Macros may stand around the name, as in "int token UNUSED". The name is the one word that does not
 * look like a macro, or else the only word. Returns NULL if that leaves a choice.
 */
static const struct c_token *find_name(struct declarator *declarator, bool has_type)
{
    static const char qualifiers[] = "const volatile restrict mutable struct class union enum "
                                     "typename noexcept override final _Atomic _Complex";
    struct candidates found = {0};
    const struct c_token *token = declarator->first, *next;
    for (; token < declarator->end && !c_is_among(token, ": )"); token = next) {
        if (c_is(token, "[") && !c_is(token + 1, "["))
            break;
        next = after_name_part(token) ? after_name_part(token) : c_after(token);
        if (c_is_among(token, "* &") || c_opens_declarator(token)) {
            declarator->own = declarator->own ? declarator->own : token;
            next = token + 1;
            found = (struct candidates){0};
            has_type = true;
        } else if (c_is_among(token, type_words) || c_is(token, "bool") || after_name_part(token)) {
            found = (struct candidates){0};
            has_type = true;
        } else if (token->kind != C_NAME || c_is_among(token, qualifiers) ||
                   (has_type && c_is(next, "(") && !c_opens_declarator(next))) {
            continue; /* a name before '(' is an attribute or a function */
        } else if (!has_type) {
            has_type = true;
            found.may_hold_type = looks_like_macro(token) || c_is(next, "(");
        } else if (looks_like_macro(token) || string_starts_with(token->start, "__")) {
            found.macro = token;
            found.macro_count++;
        } else {
            found.plain = token;
            found.plain_count++;
        }
    }
    if (found.plain_count > 0)
        return found.plain_count <= (found.may_hold_type ? 2U : 1U) ? found.plain : NULL;
    return found.macro_count == 1 ? found.macro : NULL;
}

/* The declarator without its name, after the part that it shares with the first of its line. */
static const char *type_of(const struct declarator *first, const struct declarator *each)
{
    struct text type = {0};
    const struct c_token *suffix = each->name + 1;
    const struct c_token *shared_end = first->own ? first->own : first->name;
    c_add_tokens(&type, first->first, each == first ? each->name : shared_end);
    if (each != first && each->first < each->name) {
        text_char(&type, ' ');
        c_add_tokens(&type, each->first, each->name);
    }
    if (c_is(suffix, ":"))
        c_add_spelling(&type, suffix++);
    else if (suffix->kind == C_NAME)
        text_char(&type, ' ');
    c_add_tokens(&type, suffix, each->end);
    return text_finish(&type);
}

/* Adds the members of one declaration, and moves to its ';'. If it fails, it stops at the obstacle. */
static bool read_member_line(struct c_members *members, const struct c_token **cursor)
{
    struct declarator first, other;
    for (struct declarator *each = &first;; each = &other, ++*cursor) {
        *each = (struct declarator){.first = *cursor};
        if (!find_declarator_end(each)) {
            *cursor = each->end;
            return false;
        }
        each->name = find_name(each, each != &first);
        if (!each->name || members->count > LIMIT_FIELDS + 1)
            return false;
        members->at =
            mem_reserve(members->at, &members->capacity, members->count + 1, sizeof *members->at);
        members->at[members->count++] =
            (struct c_member){c_spelling(each->name), type_of(&first, each), each->name->start};
        *cursor = each->end;
        if (c_is(*cursor, ";"))
            return true;
    }
}

/* Reads the whole of "typedef struct tag { ... } name;". Returns the obstacle, or NULL. */
static const struct c_token *read_struct(struct c_members *members, const struct c_token *token)
{
    while (c_is_among(token, "typedef const"))
        token++;
    if (!c_is(token, "struct"))
        return token;
    token += 1 + (token[1].kind == C_NAME);
    if (!c_is(token, "{"))
        return token;
    if (c_is_among(++token, "struct union"))
        return token;
    for (; !c_is(token, "}"); token++) {
        if (!c_is(token, ";") && !read_member_line(members, &token))
            return token;
    }
    token += 1 + (token[1].kind == C_NAME);
    return members->count > 0 && c_is(token, ";") ? NULL : token;
}

struct c_members c_read_members(const char *code)
{
    const struct c_tokens tokens = c_tokenize(code, strlen(code));
    struct c_members members = {0};
    const struct c_token *obstacle = read_struct(&members, tokens.at);
    members.obstacle = obstacle ? obstacle->start : NULL;
    mem_release(tokens.at);
    return members;
}
