#include "base/base.h"
#include "read/private.h"
#include "set/set.h"

#include <cyaml/cyaml.h>
#include <string.h>
#include <yaml.h>

const char *const field_part_names[PART_COUNT + 1] = {"name", "type", "default", NULL};

struct loaded_field {
    char *parts[PART_COUNT];
};

struct loaded_list {
    char **items;
    uint32_t items_count;
};

/* Scalars load as text: libcyaml's own booleans and integers take "flase" and "12abc". */
struct loaded {
    char *scalars[SETTING_COUNT];
    struct loaded_list lists[SETTING_COUNT];
    struct loaded_field *fields;
    uint32_t fields_count;
};

#define OPTIONAL (CYAML_FLAG_POINTER | CYAML_FLAG_OPTIONAL)
#define TEXT(key, type, member)                                                                    \
    CYAML_FIELD_STRING_PTR(key, OPTIONAL, type, member, 0, CYAML_UNLIMITED)

static const cyaml_schema_value_t item_schema = {
    CYAML_VALUE_STRING(CYAML_FLAG_POINTER, char, 0, CYAML_UNLIMITED),
};

static const cyaml_schema_field_t field_parts[] = {
    TEXT("name", struct loaded_field, parts[PART_NAME]),
    TEXT("type", struct loaded_field, parts[PART_TYPE]),
    TEXT("default", struct loaded_field, parts[PART_DEFAULT]),
    CYAML_FIELD_END,
};

static const cyaml_schema_value_t field_schema = {
    CYAML_VALUE_MAPPING(CYAML_FLAG_DEFAULT, struct loaded_field, field_parts),
};

static cyaml_schema_field_t setting_schema(enum setting_id id)
{
    const char *key = setting_table[id].name;
    if (id == SETTING_KEYWORDS || id == SETTING_KEYWORDS_FROM)
        return (cyaml_schema_field_t)CYAML_FIELD_IGNORE(key, CYAML_FLAG_OPTIONAL);
    if (setting_table[id].list_example) {
        cyaml_schema_field_t list = CYAML_FIELD_SEQUENCE(
            key, OPTIONAL, struct loaded, lists[0].items, &item_schema, 0, LIMIT_ITEMS);
        list.data_offset += (uint32_t)(id * sizeof(struct loaded_list));
        list.count_offset += (uint32_t)(id * sizeof(struct loaded_list));
        return list;
    }
    if (id == SETTING_FIELDS)
        return (cyaml_schema_field_t)CYAML_FIELD_SEQUENCE(key, OPTIONAL, struct loaded, fields,
                                                          &field_schema, 0, LIMIT_FIELDS);
    cyaml_schema_field_t schema = TEXT(key, struct loaded, scalars[0]);
    schema.data_offset += (uint32_t)(id * sizeof(char *));
    return schema;
}

static const char *keep(const char *text)
{
    return text ? mem_copy(text, strlen(text)) : NULL;
}

static void take_list(struct settings *settings, struct source *source, enum setting_id id,
                      const struct loaded_list *list, const size_t *places)
{
    settings_start_list(settings, id);
    for (size_t i = 0; i < list->items_count; i++) {
        const char *problem = settings_add_item(settings, id, keep(list->items[i]));
        if (problem)
            source_error(source, places[i], "%s", problem);
    }
    if ((id == SETTING_WORD || id == SETTING_WORD_START) && list->items_count == 0)
        source_error(source, settings->places[id], "%s is empty; list a word's bytes, such as %s",
                     setting_table[id].name, setting_table[id].list_example);
}

static void take_fields(struct settings *settings, struct source *source,
                        const struct loaded *loaded, const struct outline *outline)
{
    settings->field_count = loaded->fields_count;
    settings->fields = mem_zeroed(settings->field_count, sizeof *settings->fields);
    for (size_t i = 0; i < settings->field_count; i++) {
        char *const *parts = loaded->fields[i].parts;
        struct field *field = &settings->fields[i];
        *field = (struct field){keep(parts[PART_NAME]),
                                keep(parts[PART_TYPE]),
                                keep(parts[PART_DEFAULT]),
                                outline->field_places[i][PART_NAME],
                                outline->field_places[i][PART_TYPE],
                                outline->field_places[i][PART_DEFAULT],
                                outline->has_null_default[i]};
        const char *problem = identifier_check_field(field->name);
        for (size_t j = 0; j < i && !problem; j++) {
            if (string_equal(settings->fields[j].name, field->name))
                problem =
                    string_format("field '%s' is declared on line %zu already; rename one",
                                  field->name, source_line(source, settings->fields[j].place));
        }
        if (problem)
            source_error(source, field->place, "%s", problem);
    }
}

/* libcyaml has one error for bad syntax and for a parser that is out of memory. This tells them apart. */
static bool has_bad_syntax(const struct text *document)
{
    yaml_parser_t parser;
    yaml_event_t event;
    if (!yaml_parser_initialize(&parser))
        return false;
    yaml_parser_set_input_string(&parser, (const unsigned char *)document->bytes, document->length);
    while (yaml_parser_parse(&parser, &event) && event.type != YAML_NO_EVENT)
        yaml_event_delete(&event);
    const bool is_bad = parser.error != YAML_MEMORY_ERROR && parser.problem;
    yaml_parser_delete(&parser);
    return is_bad;
}

void yaml_load_settings(struct settings *settings, struct source *source,
                        const struct text *document, const struct outline *outline)
{
    /* Unknown settings have been reported, with their places. */
    static const cyaml_config_t config = {
        .mem_fn = cyaml_mem,
        .log_level = CYAML_LOG_ERROR,
        .flags = CYAML_CFG_NO_ALIAS | CYAML_CFG_IGNORE_UNKNOWN_KEYS,
    };
    cyaml_schema_field_t members[SETTING_COUNT + 1] = {CYAML_FIELD_END};
    for (enum setting_id id = 0; id < SETTING_COUNT; id++)
        members[id] = setting_schema(id);
    const cyaml_schema_value_t schema = {
        CYAML_VALUE_MAPPING(CYAML_FLAG_POINTER, struct loaded, members),
    };

    cyaml_data_t *data = NULL;
    const cyaml_err_t error = cyaml_load_data((const uint8_t *)document->bytes, document->length,
                                              &config, &schema, &data, NULL);
    if (error == CYAML_ERR_OOM || error == CYAML_ERR_LIBYAML_PARSER_INIT ||
        (error == CYAML_ERR_LIBYAML_PARSER && !has_bad_syntax(document)))
        mem_exhausted();
    if (error != CYAML_OK || !data) {
        source_error(source, 0, "cannot load the settings: %s", cyaml_strerror(error));
        return;
    }
    const struct loaded *loaded = data;
    for (enum setting_id id = 0; id < SETTING_COUNT; id++) {
        const char *text = keep(loaded->scalars[id]);
        const char *problem = text ? settings_apply(settings, id, text) : NULL;
        if (problem)
            source_error(source, settings->places[id], "%s", problem);
        if (setting_table[id].list_example && settings->places[id])
            take_list(settings, source, id, &loaded->lists[id], outline->item_places[id]);
    }
    take_fields(settings, source, loaded, outline);
    cyaml_free(&config, &schema, data, 0);
}
