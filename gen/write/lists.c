/*
 * Prints the keys as an array with an element for each: integers, or the plain lookup's table of
 * keywords, where a spelling may share its line with its value.
 */
#include "c/c.h"
#include "write/private.h"

#include <inttypes.h>

/* In hex if the input had it so. The lowest signed number has no literal. */
static void print_integer(struct text *out, const struct keyword *key, enum key_type type)
{
    const size_t bits = 8 * number_type_size(type);
    const bool is_signed = number_type_is_signed(type);
    const uint64_t magnitude = 0 - key->number;
    if (is_signed && magnitude == UINT64_C(1) << (bits - 1))
        text_format(out, "-%" PRIu64 " - 1", magnitude - 1);
    else if (is_signed && key->number > INT64_MAX)
        text_format(out, "-%" PRIu64, magnitude);
    else if (key->length > 1 && char_lower(key->text[1]) == 'x')
        text_format(out, "0x%" PRIX64, key->number);
    else
        text_format(out, "%" PRIu64 "%s", key->number, key->number > INT64_MAX ? "U" : "");
}

static void print_integers(struct emitter *emitter)
{
    const struct keyset *set = emitter->set;
    for (size_t row = 0; row <= set->count; row++) {
        text_put(emitter->out, "    ");
        print_integer(emitter->out, row ? &set->keys[row - 1] : &(struct keyword){0},
                      set->settings.key_type);
        text_put(emitter->out, ",\n");
    }
    emitter->table_bytes += (set->count + 1) * number_type_size(set->settings.key_type);
}

/* The table of the keywords as they were spelt, or that of their 16-bit units. */
struct list {
    const char *name;
    const struct keyset *set;
    bool has_units, has_values, has_lengths;
    size_t text_size; /* of a row's array of characters; 0 if a row holds a pointer */
};

static size_t size_of(const struct list *list, const struct keyword *key)
{
    return list->has_units ? units_size(list->set, key->length) : key->length;
}

/* Arrays need no relocation, so they are taken unless they waste more than pointers would. */
static size_t text_size_of(const struct list *list)
{
    enum { POINTER_BYTES = 32 /* with its relocation, in a 64-bit shared library */ };
    size_t longest = 0, total = 0;
    for (size_t i = 0; i < list->set->count; i++) {
        const size_t size = size_of(list, &list->set->keys[i]);
        longest = size > longest ? size : longest;
        total += size + POINTER_BYTES;
    }
    const bool is_wasteful = longest > CTEXT_LONGEST_LITERAL || longest * list->set->count > total;
    if (list->set->settings.is_stand_in && !list->has_lengths)
        return round_up(longest + 1, WORD_BYTES); /* which spares its lookup a multiplication */
    return is_wasteful ? 0 : longest + 1;
}

static struct list list_of(const struct emitter *emitter, bool has_units)
{
    const struct table *table = emitter->table;
    const bool is_compared = has_units == units_are_wide(table->set) && emitter->compares;
    const bool is_lowered = table->set->settings.is_stand_in;
    struct list list = {
        .name = has_units ? "kw_fks_units" : "kw_fks_keywords",
        .set = has_units || is_lowered ? table->set : table->input,
        .has_units = has_units,
        .has_values = !has_units && emitter->values_share_rows,
        .has_lengths =
            (is_compared && table->form == FORM_CLASSIC) || (!has_units && emitter->shows_keys),
    };
    list.text_size = table->lookup == LOOKUP_PLAIN ? text_size_of(&list) : 0;
    return list;
}

static bool has_columns(const struct list *list)
{
    return list->has_values || list->has_lengths || list->text_size == 0;
}

/* Text that is too long for a literal is an array of its own, which its row names. */
static const char *long_name(const struct emitter *emitter, const struct list *list, size_t row)
{
    return size_of(list, &list->set->keys[row]) <= CTEXT_LONGEST_LITERAL
               ? NULL
               : string_format("%s_fks_%s%zu", emitter->names.prefix,
                               list->has_units ? "units" : "keyword", row);
}

static void print_long_texts(struct emitter *emitter)
{
    const struct list list = list_of(emitter, emitter->lists_units);
    for (size_t row = 0; row < list.set->count; row++) {
        const struct keyword *key = &list.set->keys[row];
        if (long_name(emitter, &list, row))
            ctext_define_array(emitter->out, emitter->const_word, long_name(emitter, &list, row),
                               key->text, size_of(&list, key));
    }
}

/* `value` is NULL if the list has none. */
static void add_row(struct emitter *emitter, const struct list *list, size_t row, const char *value)
{
    const struct keyword *key = &list->set->keys[row];
    const char *name = long_name(emitter, list, row);
    struct text *out = emitter->out;
    text_format(out, "    %s%s", has_columns(list) ? "{" : "", name ? name : "");
    if (!name && has_columns(list))
        ctext_literal(out, key->text, size_of(list, key), "");
    else if (!name)
        ctext_one_line_literal(out, key->text, size_of(list, key));
    if (list->has_lengths)
        text_format(out, ", %" PRIu32, key->length);
    if (value) /* which goes last, since a struct's value without braces would take what follows */
        text_format(out, ", %s", value);
    text_put(out, has_columns(list) ? "}," : ",");
    if (name || list->has_units || !unicode_is_ascii(key->text, key->length))
        rows_comment_with_key(out, &emitter->set->keys[row]);
    text_char(out, '\n');
}

/* Nobody reads the stand-in's own copy of the keywords, so it has several to a line. */
static void print_packed_rows(struct emitter *emitter, const struct list *list)
{
    for (size_t row = 0; row < list->set->count; row++) {
        struct text item = {0};
        ctext_one_line_literal(&item, list->set->keys[row].text, list->set->keys[row].length);
        text_char(&item, ',');
        rows_add_item(emitter->out, row, list->set->count, text_finish(&item));
    }
}

static void print_rows(struct emitter *emitter)
{
    const struct list list = list_of(emitter, emitter->lists_units);
    const struct keyset *set = emitter->set;
    const bool is_packed = set->settings.is_stand_in && !has_columns(&list);
    if (is_packed)
        print_packed_rows(emitter, &list);
    for (size_t row = 0; row < set->count; row++) {
        const size_t owner = keyset_owner(set, row);
        const char *condition =
            list.has_values ? keyword_condition(&set->settings, &set->keys[owner]) : NULL;
        progress_step("writing", row, set->count);
        emitter->table_bytes += list.text_size > 0
                                    ? list.text_size
                                    : size_of(&list, &list.set->keys[row]) + 1 + sizeof(uint64_t);
        if (condition)
            text_format(emitter->out, "#if %s\n", condition);
        if (!is_packed)
            add_row(emitter, &list, row, list.has_values ? emitter->values[owner] : NULL);
        if (condition) {
            text_put(emitter->out, "#else\n");
            add_row(emitter, &list, row, emitter->absent_value);
            text_put(emitter->out, "#endif\n");
        }
    }
}

static const char *text_size_name(struct emitter *emitter, const struct list *list)
{
    return emitter->is_clear && list->text_size == emitter->table->set->longest + 1
               ? string_format("%s + 1", template_name(emitter, "KW_MAX_LENGTH"))
               : string_format("%zu", list->text_size);
}

/* In C++, a member hides a type of the same name. */
static const char *value_type(struct emitter *emitter)
{
    const char *type = data_value_type(&emitter->set->settings);
    return type_mentions(type, "text value length") ? template_name(emitter, "kw_fks_type") : type;
}

static const char *columns_of(struct emitter *emitter, const struct list *list)
{
    const char *text = template_name(emitter, "text");
    struct text lines = {0};
    if (list->text_size > 0)
        text_format(&lines, "    char %s[%s];\n", text, text_size_name(emitter, list));
    else
        text_format(&lines, "    const char *%s;\n", text);
    if (list->has_lengths)
        text_format(&lines, "    %s %s;\n",
                    template_name(emitter, ctext_unsigned_type(list->set->longest)),
                    template_name(emitter, "length"));
    if (list->has_values)
        text_format(&lines, "    %s;\n",
                    ctext_declare(value_type(emitter), WITHOUT_CONST, "value"));
    return text_finish(&lines);
}

static void define_list_variables(struct emitter *emitter, const struct list *list)
{
    define_name(emitter, "list", list->name);
    define_text(emitter, "text_size", text_size_name(emitter, list));
    define_flag(emitter, "lists_units", list->has_units);
    define_flag(emitter, "has_columns", has_columns(list));
    define_flag(emitter, "list_is_made_by_call", list->has_values && emitter->is_made_by_call);
}

static void print_list(struct emitter *emitter, bool has_units)
{
    const struct list list = list_of(emitter, has_units);
    emitter->lists_units = has_units;
    define_list_variables(emitter, &list);
    define_text(emitter, "columns", columns_of(emitter, &list));
    template_render(emitter, "data/list.c", "list");
}

static void print_keywords(struct emitter *emitter)
{
    print_list(emitter, false);
}

static void print_units(struct emitter *emitter)
{
    print_list(emitter, true);
}

void lists_define(struct emitter *emitter)
{
    const struct table *table = emitter->table;
    const struct keyset *set = emitter->set;
    const bool are_wide = units_are_wide(table->set);
    const struct list compared = list_of(emitter, are_wide);
    const char *keywords = emitter->values_share_rows && emitter->is_made_by_call
                               ? "kw_fks_keywords()"
                               : "kw_fks_keywords";
    define_flag(emitter, "has_integers",
                set->settings.key_type != KEY_STRING &&
                    (emitter->shows_keys || (set->count > 0 && emitter->has_lookup)));
    define_flag(emitter, "has_wide_units", are_wide);
    define_flag(emitter, "has_aliases", set->alias_count > 0);
    define_name(emitter, "keywords", keywords);
    define_name(emitter, "compared", are_wide ? "kw_fks_units" : keywords);
    define_name(emitter, "text", has_columns(&compared) ? ".text" : "");
    define_text(emitter, "columns", NULL);
    define_list_variables(emitter, &compared);
    define_rows(emitter, "integers", print_integers);
    define_rows(emitter, "long_texts", print_long_texts);
    define_rows(emitter, "list_rows", print_rows);
    define_parts(emitter, "keyword_list", print_keywords);
    define_parts(emitter, "unit_list", print_units);
}
