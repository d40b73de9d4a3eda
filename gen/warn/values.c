#include "base/base.h"
#include "c/type.h"
#include "read/read.h"
#include "warn/private.h"

#include <string.h>

struct value {
    const char *text;
    size_t place;
    enum type_kind kind;
};

static void doubt_string(struct source *source, const struct value *value)
{
    static const char *const nulls[] = {"null", "Null", "NULL", "~", "nullptr", NULL};
    const char *text = value->text;
    size_t index;
    if (!advice_is_unquoted(source, value->place))
        return;
    if (spelling_find(text, nulls, &index))
        source_warning(source, value->place,
                       "this is the text \"%s\", not a null pointer; for a null pointer write "
                       "!!null ~, and for the text quote it: '%s'",
                       text, text);
    else if (stray_has_curly_quotes(text))
        source_warning(source, value->place,
                       "the curly quotes are part of this text; use straight quotes, or if they "
                       "belong, quote it: %s",
                       unicode_single_quoted(text, strlen(text)));
    else if (strstr(text, " // ") || strstr(text, " /* "))
        source_warning(source, value->place,
                       "the remark is part of this text; start a comment with ' #', or if it "
                       "belongs, quote it: %s",
                       unicode_single_quoted(text, strlen(text)));
}

static bool is_prose(const char *text)
{
    const char *rest = text + (*text != char_lower(*text));
    return *rest && rest[strspn(rest, "abcdefghijklmnopqrstuvwxyz ")] == '\0';
}

/* With no header to declare it, an unquoted word is text as well. */
static bool means_literal(const struct settings *settings, const char *text, bool is_quoted)
{
    static const char *const pointers[] = {"NULL", "nullptr", "0", NULL};
    size_t index;
    if (spelling_find(text, pointers, &index))
        return false;
    if (!is_quoted)
        return is_prose(text) && (!settings_have_headers(settings) || strchr(text, ' '));
    const bool is_expression =
        char_is_in(*text, "(&*{") && stray_has_word(text) && !strchr(text, ';');
    return !is_expression && strchr(text, '"') == strrchr(text, '"');
}

static bool means_character(const struct value *value, char quote, bool has_includes)
{
    const char *text = value->text;
    if (text[0] == '\\')
        return true;
    if (text[1] != '\0')
        return false;
    if (!char_is_word(*text))
        return true;
    if (char_is_digit(*text))
        return quote == '\'' && value->kind == TYPE_CHARACTER;
    return value->kind == TYPE_CHARACTER ? quote || !has_includes : quote && !has_includes;
}

static const char *string_literal_for(const char *text)
{
    struct text literal = {0};
    text_char(&literal, '"');
    for (; *text; text++) {
        text_put(&literal, char_is_in(*text, "\"\\") ? "\\" : "");
        text_char(&literal, *text);
    }
    text_char(&literal, '"');
    return unicode_single_quoted(literal.bytes, literal.length);
}

/* In YAML's double quotes, which need each backslash of the C twice. */
static const char *character_constant_for(const char *text)
{
    const bool needs_escape = *text == '\'' || string_equal(text, "\\");
    return string_format("\"'%s%s%s'\"", needs_escape ? "\\\\" : "",
                         char_is_in(*text, "\"\\") ? "\\" : "", text);
}

static void doubt_code(const struct settings *settings, struct source *source,
                       const struct value *value)
{
    const char *text = value->text, first = source->text.bytes[value->place];
    const char quote = (char)(char_is_in(first, "'\"") ? first : '\0');
    const bool is_pointer = value->kind == TYPE_TEXT || value->kind == TYPE_POINTER;
    const char *problem = quote ? "YAML removes these quotes, so the compiler gets"
                                : "this value is C, so the compiler gets";
    if (!quote && (string_equal(text, "~") || (is_pointer && string_equal(text, "null"))))
        source_warning(source, value->place,
                       "this value is C, where %s is not a null pointer; write NULL or 0, or if it "
                       "is a name of yours, put it in parentheses",
                       text);
    else if (stray_has_curly_quotes(text))
        source_warning(source, value->place,
                       "C does not take curly quotes; for text, use the type string and straight "
                       "quotes");
    else if (!quote && text[1] != '\0' && char_is_in(text[strlen(text) - 1], ",;") &&
             !strstr(text, "//"))
        source_warning(source, value->place, "the '%c' at the end is copied into the C; remove it",
                       text[strlen(text) - 1]);
    else if (value->kind == TYPE_TEXT && means_literal(settings, text, quote != '\0'))
        source_warning(source, value->place,
                       "%s no string literal; use the type string, or write %s, or if it is C, put "
                       "it in parentheses",
                       problem, string_literal_for(text));
    else if (!is_pointer && means_character(value, quote, settings_have_headers(settings)))
        source_warning(source, value->place,
                       "%s no character constant; write %s, or if it is C, put it in parentheses",
                       problem, character_constant_for(text));
}

/* One warning is enough for a value, and that about its quotes is the more exact. */
static void doubt(const struct column *column, const struct keyword *key, struct source *source,
                  struct value value)
{
    const size_t warnings = source->tally.of[SEVERITY_WARNING];
    if (!value.text || string_is_blank(value.text) || warnings > DIAGNOSTIC_CAP)
        return;
    if (value.kind == TYPE_STRING) {
        doubt_string(source, &value);
        return;
    }
    if (!source_in_second(source, value.place))
        doubt_code(&column->set->settings, source, &value);
    if (source->tally.of[SEVERITY_WARNING] == warnings)
        doubt_cells_check(column, key, value.text, value.place, source);
}

static void doubt_all(const struct keyset *set, struct source *source, const struct field *field,
                      bool is_field)
{
    const enum type_kind kind = type_kind(field->type);
    const struct column column = doubt_cells_column(set, field, is_field);
    if (!field->fallback_is_null)
        doubt(&column, NULL, source, (struct value){field->fallback, field->fallback_place, kind});
    for (size_t i = 0; i < keyset_keyword_count(set); i++) {
        const struct keyword *key = &set->keys[i];
        const struct attribute *attribute = keyword_attribute(key, field->name);
        if (attribute && !attribute->is_list && !attribute->is_null)
            doubt(&column, key, source, (struct value){attribute->text, attribute->place, kind});
    }
}

void doubt_values(const struct keyset *set, struct source *source)
{
    const struct field value = settings_value_field(&set->settings);
    if (value.type)
        doubt_all(set, source, &value, false);
    for (size_t i = 0; i < set->settings.field_count; i++)
        doubt_all(set, source, &set->settings.fields[i], true);
}
