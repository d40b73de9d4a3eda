#include "write/data.h"

#include "base/mem.h"
#include "set/enumerator.h"
#include "write/ctext.h"
#include "write/rows.h"

#include <string.h>

/* Rows are prepared ahead of printing, as they may add definitions that must precede them. */
struct data {
    const struct keyset *set;
    struct text long_strings;
    size_t long_string_count;
};

static const char *c_type(const char *type)
{
    return type_is_string(type) ? "const char *" : type;
}

static void add_value(struct data *data, struct text *out, const char *type, const char *text,
                      size_t length)
{
    if (!type_is_string(type)) {
        ctext_code(out, text);
    } else if (length <= CTEXT_LONGEST_LITERAL) {
        ctext_literal(out, text, length, "");
    } else {
        const char *name =
            string_format("%s_fks_string%zu", data->set->settings.name, data->long_string_count++);
        text_format(&data->long_strings, "static const char %s[] =\n    ", name);
        ctext_characters(&data->long_strings, text, length);
        text_put(&data->long_strings, ";\n");
        text_put(out, name);
    }
}

static const char *default_value(struct data *data, const char *type, const char *fallback)
{
    if (!fallback)
        return type_is_string(type) ? "FKS_NULL" : "FKS_ZERO";
    struct text out = {0};
    add_value(data, &out, type, fallback, strlen(fallback));
    return text_finish(&out);
}

static void add_attribute(struct data *data, struct text *out, const struct keyword *key,
                          const struct field *field)
{
    const struct attribute *attribute = keyword_attribute(key, field->name);
    if (attribute)
        add_value(data, out, field->type, attribute->text, attribute->length);
    else
        text_put(out, field->fallback);
}

/* One row a keyword, of these fields, whose fallbacks are C already. */
static const char *prepare_rows(struct data *data, const struct field *fields, size_t count,
                                bool braced)
{
    const struct keyset *set = data->set;
    struct text out = {0};
    if (set->count == 0)
        text_format(&out, "    %s /* unused: C has no empty arrays */\n",
                    braced ? "FKS_ZERO" : fields[0].fallback);
    for (size_t i = 0; i < set->count; i++) {
        text_put(&out, braced ? "    {" : "    ");
        for (size_t f = 0; f < count; f++) {
            text_put(&out, f > 0 ? ", " : "");
            add_attribute(data, &out, &set->keys[i], &fields[f]);
        }
        text_put(&out, braced ? "}," : ",");
        rows_end_with_key(&out, i, &set->keys[i]);
    }
    return out.bytes;
}

static void add_values(struct emitter *emitter, struct data *data, const char *parameters,
                       const char *rows)
{
    const struct settings *settings = &data->set->settings;
    const char *type = c_type(settings->value_type), *name = settings->name;
    const struct field value = {.name = "value",
                                .type = settings->value_type,
                                .fallback =
                                    default_value(data, settings->value_type, settings->fallback)};
    gap_text(emitter, "default", value.fallback);
    gap_text(emitter, "value_rows", prepare_rows(data, &value, 1, false));
    gap_text(emitter, "value_typedef",
             ctext_declare(type, WITHOUT_CONST, string_format("%s_fks_type", name)));
    gap_text(emitter, "value_function",
             ctext_declare(type, WITHOUT_CONST, string_format("%s_value(%s)", name, parameters)));
    gap_text(emitter, "values_array",
             ctext_declare(type, WITH_CONST, string_format("%s_values[%s]", name, rows)));
}

static void add_records(struct emitter *emitter, struct data *data)
{
    const struct settings *settings = &data->set->settings;
    struct field *fields = mem_zeroed(settings->field_count, sizeof *fields);
    struct text members = {0};
    for (size_t f = 0; f < settings->field_count; f++) {
        fields[f] = settings->fields[f];
        fields[f].fallback = default_value(data, fields[f].type, fields[f].fallback);
        text_format(&members, "    %s;\n",
                    ctext_declare(c_type(fields[f].type), AS_WRITTEN, fields[f].name));
    }
    gap_text(emitter, "members", members.bytes);
    gap_text(emitter, "entry_rows", prepare_rows(data, fields, settings->field_count, true));
}

static void print_enumerators(struct emitter *emitter)
{
    const struct keyset *set = emitter->set;
    struct text *out = emitter->out;
    text_format(out, "    %s_NOT_FOUND = -1,\n", emitter->upper_prefix);
    for (size_t i = 0; i < set->count; i++) {
        text_put(out, "    ");
        enumerator_add_name(out, &set->settings, &set->keys[i]);
        text_char(out, ',');
        rows_end_with_key(out, i, &set->keys[i]);
    }
}

void data_add_gaps(struct emitter *emitter, const char *parameters, const char *rows)
{
    const struct settings *settings = &emitter->set->settings;
    struct data data = {.set = emitter->set};
    gap_flag(emitter, "enum", settings->enumerate);
    gap_block(emitter, "enumerators", print_enumerators);
    gap_flag(emitter, "values", settings->value_type != NULL);
    if (settings->value_type)
        add_values(emitter, &data, parameters, rows);
    gap_flag(emitter, "fields", settings->field_count > 0);
    if (settings->field_count > 0)
        add_records(emitter, &data);
    gap_flag(emitter, "has_long_strings", data.long_string_count > 0);
    gap_text(emitter, "long_strings", data.long_strings.bytes);
}
