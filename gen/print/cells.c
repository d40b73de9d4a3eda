#include "print/cells.h"
#include "base/base.h"
#include "c/cscan.h"
#include "c/fragment.h"
#include "c/type.h"

#include <stdlib.h>
#include <string.h>

/* From the first token of some items to the end of the last. */
struct span {
    const char *start, *end;
};

/* Takes up to `most` items and the comma after them. The span is empty if there are none. */
static struct span take_items(struct scanner *token, size_t most)
{
    struct span span = {token->start, token->start};
    for (size_t depth = 0; most > 0 && token->kind != TOKEN_END; cscan_next(token)) {
        if (depth == 0 && cscan_is(token, ","))
            most--;
        else
            span.end = token->next;
        depth += cscan_is_among(token, " ( [ { ");
        depth -= depth > 0 && cscan_is_among(token, " ) ] } ");
    }
    return span;
}

/* A byte that is not UTF-8 can only be in a literal or a comment, where an escape means the same. */
static const char *code_of(struct span span)
{
    const size_t length = (size_t)(span.end - span.start);
    struct text code = {0};
    for (size_t end = 0; end < length;) {
        const size_t start = end;
        if (unicode_next(span.start, length, &end) == UNICODE_INVALID)
            text_format(&code, "\\%03o", (unsigned char)span.start[start]);
        else
            text_add(&code, span.start + start, end - start);
    }
    return text_finish(&code);
}

static void add_cell(struct keyword *key, const char *name, const char *code, size_t place)
{
    struct attribute **link = &key->attributes;
    while (*link && !string_equal((*link)->name, name))
        link = &(*link)->next;
    if (!*link)
        *link = mem_zeroed(1, sizeof **link);
    **link = (struct attribute){name, code, strlen(code), place, place, .next = (*link)->next};
}

static bool is_array(const char *type)
{
    return type[type_name_offset(type)] == '[' && !strstr(type, ")[");
}

static bool is_aggregate(const char *type)
{
    return is_array(type) ||
           (type_kind(type) == TYPE_OTHER && (strstr(type, "struct ") || strstr(type, "union ")));
}

/* The length of an array of numbers or pointers, or 0 for any other type. */
static size_t scalar_count(const char *type)
{
    const size_t offset = type_name_offset(type);
    char *end;
    if (!is_array(type) || type_kind(mem_copy(type, offset)) == TYPE_OTHER)
        return 0;
    const size_t count = strtoul(type + offset + 1, &end, 0);
    return string_equal(end, "]") ? count : 0;
}

/* C lets an array or a struct go without braces. Returns its C, or NULL if its end is unknown. */
static const char *take_cell(struct scanner *token, const char *type, bool is_last)
{
    struct scanner after_one = *token;
    const char *code = code_of(take_items(&after_one, 1));
    const bool is_whole = *code == '{' || (type_kind(type) == TYPE_TEXT && strchr(code, '"'));
    const bool takes_rest = is_last && after_one.kind != TOKEN_END &&
                            (is_aggregate(type) || type_kind(type) == TYPE_OTHER);
    /* A name may be a macro that has the braces. */
    const bool lacks_braces = is_aggregate(type) && fragment_outline(code).is_literal;
    if (is_whole || !(takes_rest || lacks_braces)) {
        *token = after_one;
        return code;
    }
    const size_t count = is_last || after_one.kind == TOKEN_END ? SIZE_MAX : scalar_count(type);
    return count > 0 ? string_format("{%s}", code_of(take_items(token, count))) : NULL;
}

/* Steps over ".member =", and returns the number of that field. Any other designator has none. */
static size_t follow_designator(struct scanner *token, const struct settings *settings, size_t next)
{
    struct scanner name = *token, after;
    if (!cscan_is(token, ".") || !cscan_next(&name) || char_is_digit(*name.start))
        return next;
    after = name;
    if (!cscan_next(&after) || !cscan_is(&after, "=") || !cscan_next(&after))
        return SIZE_MAX;
    for (size_t f = 0; f < settings->field_count; f++) {
        if (cscan_is(&name, settings->fields[f].name)) {
            *token = after;
            return f;
        }
    }
    return SIZE_MAX;
}

/* With no header to declare it, YAML's reader would take such a name for text that lost its quotes. */
static bool passes_for_text(const struct settings *settings, const char *type, const char *code)
{
    const size_t length = strlen(code);
    if (settings_have_headers(settings) || !char_is_word(*code) || char_is_digit(*code))
        return false;
    if (length == 1 && type_kind(type) == TYPE_CHARACTER)
        return true;
    return type_kind(type) == TYPE_TEXT && !string_equal(code, "nullptr") &&
           1 + strspn(code + 1, "abcdefghijklmnopqrstuvwxyz") == length;
}

void cells_take_fields(struct keyword *key, const struct passage *rest,
                       const struct settings *settings, struct source *source)
{
    struct scanner token = {.next = rest->text};
    cscan_next(&token);
    for (size_t f = 0; token.kind != TOKEN_END; f++) {
        const size_t place = rest->place + (size_t)(token.start - rest->text);
        f = follow_designator(&token, settings, f);
        const struct field *field = f < settings->field_count ? &settings->fields[f] : NULL;
        const char *code =
            field ? take_cell(&token, field->type, f + 1 == settings->field_count) : NULL;
        if (!code || !*code) {
            source_error(source, place,
                         "this item does not fill one member of the struct; give each member one "
                         "item, with braces around an array or a struct");
            return;
        }
        add_cell(key, field->name,
                 passes_for_text(settings, field->type, code) ? string_format("(%s)", code) : code,
                 place);
    }
}

void cells_take_value(struct keyword *key, const struct passage *rest, const char *first)
{
    struct scanner token = {.next = rest->text};
    cscan_next(&token);
    const char *items = code_of(take_items(&token, SIZE_MAX));
    add_cell(key, "value", string_format("{%s%s%s}", first, *items ? ", " : "", items), key->place);
}

/* The C of a zero, or NULL for a null pointer. C++ turns no 0 into an enum or a class. */
static const char *zero_of(const char *type, bool has_braces, bool is_cxx)
{
    const enum type_kind kind = type_kind(type);
    if (!has_braces && kind != TYPE_OTHER && strchr(type, '*'))
        return NULL;
    if (kind == TYPE_TEXT)
        return "\"\"";
    if (is_cxx && (has_braces || kind == TYPE_OTHER || strstr(type, "enum ")))
        return "{}";
    return has_braces ? "{0}" : "0";
}

void cells_add_defaults(struct keyset *set, bool is_cxx)
{
    for (size_t f = 0; f < set->settings.field_count; f++) {
        struct field *field = &set->settings.fields[f];
        const bool may_be_struct = type_kind(field->type) == TYPE_OTHER;
        bool is_left_out = false, has_braces = is_aggregate(field->type);
        for (size_t i = 0; i < set->count; i++) {
            const struct attribute *cell = keyword_attribute(&set->keys[i], field->name);
            is_left_out = is_left_out || !cell;
            has_braces = has_braces || (cell && may_be_struct && *cell->text == '{');
        }
        if (is_left_out) {
            const char *zero = zero_of(field->type, has_braces, is_cxx);
            field->fallback = zero ? zero : "";
            field->fallback_is_null = !zero;
        }
    }
}
