#include "print/strings.h"
#include "base/base.h"
#include "c/cscan.h"
#include "c/ctext.h"
#include "gperf/entries.h"
#include "print/scalar.h"

#include <string.h>

static struct attribute *cell_of(struct keyword *key, const char *name)
{
    struct attribute *cell = key->attributes;
    while (cell && !string_equal(cell->name, name))
        cell = cell->next;
    return cell;
}

/* False unless the C is a null pointer or adjacent literals. A trigraph depends on the compiler. */
static bool decode(struct attribute *cell)
{
    static const char *const nulls[] = {"0", "NULL", "nullptr", NULL};
    struct text bytes = {0};
    size_t index;
    cell->is_null = spelling_find(cell->text, nulls, &index);
    bool is_text = !strstr(cell->text, "??");
    for (struct scanner token = {.next = cell->text}; is_text && cscan_next(&token);) {
        is_text = *token.start == '"' && !cscan_is_open_literal(&token);
        for (const char *c = token.start + 1; is_text && c < token.next - 1;) {
            const int byte = *c++ == '\\' ? gperf_read_escape(&c) : (unsigned char)c[-1];
            is_text = byte >= 0;
            text_char(&bytes, (char)byte);
        }
    }
    cell->length = bytes.length;
    cell->text = text_finish(&bytes);
    return cell->is_null || (is_text && scalar_is_utf8(cell->text, cell->length));
}

static bool is_all_text(struct keyset *set, const struct field *field)
{
    for (size_t i = 0; i < keyset_keyword_count(set); i++) {
        const struct attribute *cell = cell_of(&set->keys[i], field->name);
        struct attribute trial = cell ? *cell : (struct attribute){.text = "0"};
        if (!decode(&trial))
            return false;
    }
    return true;
}

void strings_decode_literals(struct keyset *set)
{
    static const char *const types[] = {"const char *", "const char*", "char const *",
                                        "char const*", NULL};
    for (size_t f = 0, index; f < set->settings.field_count; f++) {
        struct field *field = &set->settings.fields[f];
        if (!spelling_find(field->type, types, &index) || !is_all_text(set, field))
            continue;
        field->type = "string";
        for (size_t i = 0; i < keyset_keyword_count(set); i++) {
            struct attribute *cell = cell_of(&set->keys[i], field->name);
            if (cell)
                decode(cell);
        }
    }
}

static const char *literal(const char *bytes, size_t length)
{
    struct text text = {0};
    ctext_one_line_literal(&text, bytes, length);
    return text_finish(&text);
}

/* Returns whether the field has changed. */
static bool respell(struct keyset *set, struct field *field)
{
    bool is_text = true;
    for (size_t i = 0; i < keyset_keyword_count(set) && type_is_string(field->type); i++) {
        const struct attribute *cell = cell_of(&set->keys[i], field->name);
        is_text = is_text && (!cell || scalar_is_utf8(cell->text, cell->length));
    }
    if (is_text)
        return false;
    field->type = "const char *";
    if (field->fallback)
        field->fallback = literal(field->fallback, strlen(field->fallback));
    for (size_t i = 0; i < keyset_keyword_count(set); i++) {
        struct attribute *cell = cell_of(&set->keys[i], field->name);
        if (cell) {
            cell->text = literal(cell->text, cell->length);
            cell->length = strlen(cell->text);
        }
    }
    return true;
}

void strings_respell_binary(struct keyset *set)
{
    struct settings *settings = &set->settings;
    struct field value = settings_value_field(settings);
    if (value.type && respell(set, &value)) {
        settings_apply(settings, SETTING_VALUE_TYPE, value.type);
        settings->fallback = value.fallback;
    }
    for (size_t f = 0; f < settings->field_count; f++)
        respell(set, &settings->fields[f]);
}
