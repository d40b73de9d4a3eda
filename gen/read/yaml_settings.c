/*
 * Reads a YAML document in two passes. The first steps through libyaml's events: it reads the
 * keywords, checks the shape of each setting, and notes its place. In the second, libcyaml loads
 * the settings by schema. It cannot do the whole job, since it keeps no places and has no schema
 * for the keywords.
 */
#include "read/private.h"

#include <cyaml/cyaml.h>

enum { LONGEST_EXAMPLE = 60 };
enum field_part { PART_NAME, PART_TYPE, PART_DEFAULT, PART_COUNT };

const char *const field_part_names[PART_COUNT + 1] = {"name", "type", "default", NULL};

struct reader {
    struct cursor cursor;
    struct keyset *set;
    size_t item_places[SETTING_COUNT][LIMIT_ITEMS];
    size_t cut_start, cut_end; /* the entries of `keywords`, which libcyaml need not parse again */
    size_t keyword_errors, name_errors; /* errors that do not keep libcyaml from loading */
};

static size_t error_count(const struct reader *reader)
{
    return reader->cursor.source->tally.of[SEVERITY_ERROR];
}

static void check_list(struct reader *reader, size_t id)
{
    struct cursor *cursor = &reader->cursor;
    const char *name = setting_table[id].name;
    const bool is_bare = cursor_at(cursor, YAML_SCALAR_EVENT) && cursor_length(cursor) > 0 &&
                         cursor_length(cursor) < LONGEST_EXAMPLE && !cursor->spans_lines;
    const char *cure =
        is_bare ? string_format("; put it in brackets: [%.*s]", (int)(cursor->end - cursor->start),
                                cursor->source->text.bytes + cursor->start)
                : string_format(", such as %s", setting_table[id].list_example);
    if (!cursor_expect(cursor, YAML_SEQUENCE_START_EVENT,
                       string_format("%s must be a list%s", name, cure)))
        return;
    const char *what = id == SETTING_WORD || id == SETTING_WORD_START ? "items" : name;
    for (size_t i = 0; cursor_next_of_at_most(cursor, i, LIMIT_ITEMS, what); i++) {
        reader->item_places[id][i] = cursor->start;
        cursor_string(cursor, ROLE_NAME);
    }
}

static void check_field(struct reader *reader, struct field *field)
{
    struct cursor *cursor = &reader->cursor;
    const size_t place = cursor->start, errors = error_count(reader);
    if (!cursor_expect(cursor, YAML_MAPPING_START_EVENT,
                       "a field must be a mapping, such as {name: precedence, type: int}"))
        return;
    size_t seen[PART_COUNT] = {0}, part;
    size_t *const places[PART_COUNT] = {&field->place, &field->type_place, &field->fallback_place};
    while (cursor_next_item(cursor)) {
        if (!cursor_enter_value(cursor, "field setting", field_part_names, seen, &part))
            continue;
        *places[part] = cursor->start;
        if (part == PART_DEFAULT)
            field->fallback_is_null = values_check_default(cursor);
        else
            cursor_string(cursor, ROLE_VALUE);
    }
    if (error_count(reader) == errors && !(seen[PART_NAME] && seen[PART_TYPE]))
        source_error(cursor->source, place,
                     "this field has no %s; write it like {name: precedence, type: int}",
                     field_part_names[seen[PART_NAME] ? PART_TYPE : PART_NAME]);
}

static void check_fields(struct reader *reader)
{
    if (!cursor_expect(&reader->cursor, YAML_SEQUENCE_START_EVENT,
                       "fields must be a list, such as [{name: precedence, type: int}]"))
        return;
    for (size_t i = 0; cursor_next_of_at_most(&reader->cursor, i, LIMIT_FIELDS, "fields"); i++)
        check_field(reader, &reader->set->settings.fields[i]);
}

static void read_keywords(struct reader *reader)
{
    struct cursor *cursor = &reader->cursor;
    const struct source *source = cursor->source;
    const size_t errors = error_count(reader);
    const bool is_collection = cursor->depth > 1, in_flow = cursor_in_flow(cursor);
    /* Cutting the inside of the brackets, or else whole lines, leaves valid YAML. */
    const size_t start = in_flow ? cursor->end : source_line_start(source, cursor->start);
    yaml_read_keywords(reader->set, cursor);
    reader->keyword_errors = error_count(reader) - errors;
    const bool ends_exactly = in_flow || cursor->start == source->text.length;
    if (is_collection) {
        reader->cut_start = start;
        reader->cut_end = ends_exactly ? cursor->start : source_line_start(source, cursor->start);
    }
}

static void read_settings(struct reader *reader)
{
    struct cursor *cursor = &reader->cursor;
    const size_t place = cursor->start;
    size_t seen[SETTING_COUNT] = {0}, id;
    while (cursor_next_item(cursor)) {
        const size_t unknown = cursor->unknown_names;
        if (!cursor_enter_value(cursor, "setting", settings_names(), seen, &id)) {
            reader->name_errors += cursor->unknown_names - unknown;
            continue;
        }
        reader->set->settings.places[id] = cursor->start;
        if (id == SETTING_KEYWORDS)
            read_keywords(reader);
        else if (id == SETTING_KEYWORDS_FROM)
            yaml_read_keywords_from(reader->set, cursor);
        else if (setting_table[id].list_example)
            check_list(reader, id);
        else if (id == SETTING_FIELDS)
            check_fields(reader);
        else if (id == SETTING_DEFAULT)
            reader->set->settings.fallback_is_null = values_check_default(cursor);
        else
            cursor_string(cursor, ROLE_VALUE);
    }
    size_t *places = reader->set->settings.places;
    if (!seen[SETTING_KEYWORDS])
        places[SETTING_KEYWORDS] = places[SETTING_KEYWORDS_FROM];
    if (!seen[SETTING_KEYWORDS] && !seen[SETTING_KEYWORDS_FROM] && !source_failed(cursor->source))
        source_error(cursor->source, place, "there are no keywords; add 'keywords: [if, else]'");
}

/* Steps to the first node of the next document. It passes over empty ones, such as a last "---". */
static bool enter_document(struct cursor *cursor, size_t *place)
{
    for (cursor_next(cursor); cursor_at(cursor, YAML_DOCUMENT_START_EVENT); cursor_next(cursor)) {
        *place = cursor->start;
        cursor_next(cursor);
        if (!cursor_at_nothing(cursor))
            return !cursor->stopped;
        cursor_next(cursor);
    }
    return false;
}

/* Returns whether there are settings to load, in the document at *place. */
static bool read_stream(struct reader *reader, size_t *place)
{
    struct cursor *cursor = &reader->cursor;
    cursor_next(cursor);
    if (!enter_document(cursor, place)) {
        if (!cursor->stopped)
            source_error(cursor->source, 0, "the file is empty; start with 'keywords: [if, else]'");
        return false;
    }
    const bool has_settings = cursor_at(cursor, YAML_MAPPING_START_EVENT);
    if (has_settings)
        read_settings(reader);
    else if (cursor_at(cursor, YAML_SCALAR_EVENT) &&
             advice_for_foreign_syntax(cursor->source, cursor->start, false))
        cursor->stopped = true;
    else if (cursor_expect(cursor, YAML_SEQUENCE_START_EVENT,
                           "expected settings or a list of keywords; for one keyword a line, use "
                           "--format words"))
        read_keywords(reader);
    cursor_next(cursor);
    size_t second;
    if (enter_document(cursor, &second))
        source_error(cursor->source, second,
                     "a second document starts here; join the two, or give each its own file");
    return has_settings;
}

/* Copies the source from `start` on, without the entries of `keywords`. */
static struct text without_keywords(const struct reader *reader, size_t start)
{
    const struct text *whole = &reader->cursor.source->text;
    struct text document = {0};
    if (reader->cut_end > reader->cut_start) {
        text_add(&document, whole->bytes + start, reader->cut_start - start);
        start = reader->cut_end;
    }
    text_add(&document, whole->bytes + start, whole->length - start);
    return document;
}

/* The second pass starts here. */

struct loaded_field {
    char *parts[PART_COUNT];
};

/* Scalars load as text: libcyaml's own booleans and integers take "flase" and "12abc". */
struct loaded {
    char *text;
    char **items;
    struct loaded_field *fields;
    uint32_t count; /* of the items or the fields */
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

/* The whole document loads as an array of struct loaded, with an element for each setting. */
static cyaml_schema_field_t setting_schema(enum setting_id id)
{
    const char *key = setting_table[id].name;
    cyaml_schema_field_t schema = TEXT(key, struct loaded, text);
    if (id == SETTING_KEYWORDS || id == SETTING_KEYWORDS_FROM)
        schema = (cyaml_schema_field_t)CYAML_FIELD_IGNORE(key, CYAML_FLAG_OPTIONAL);
    else if (id == SETTING_FIELDS)
        schema = (cyaml_schema_field_t)CYAML_FIELD_SEQUENCE_COUNT(
            key, OPTIONAL, struct loaded, fields, count, &field_schema, 0, LIMIT_FIELDS);
    else if (setting_table[id].list_example)
        schema = (cyaml_schema_field_t)CYAML_FIELD_SEQUENCE_COUNT(
            key, OPTIONAL, struct loaded, items, count, &item_schema, 0, LIMIT_ITEMS);
    schema.data_offset += (uint32_t)(id * sizeof(struct loaded));
    schema.count_offset += (uint32_t)(id * sizeof(struct loaded));
    return schema;
}

static const char *copy_or_null(const char *text)
{
    return text ? mem_copy(text, strlen(text)) : NULL;
}

static void take_list(struct settings *settings, struct source *source, enum setting_id id,
                      const struct loaded *list, const size_t *places)
{
    settings_start_list(settings, id);
    for (size_t i = 0; i < list->count; i++)
        check_refuse(source, places[i],
                     settings_add_item(settings, id, copy_or_null(list->items[i])));
    if ((id == SETTING_WORD || id == SETTING_WORD_START) && list->count == 0)
        source_error(source, settings->places[id], "%s is empty; list a word's bytes, such as %s",
                     setting_table[id].name, setting_table[id].list_example);
}

static void take_fields(struct settings *settings, struct source *source,
                        const struct loaded *loaded)
{
    settings->field_count = loaded->count;
    for (size_t i = 0; i < settings->field_count; i++) {
        struct field *field = &settings->fields[i];
        field->name = copy_or_null(loaded->fields[i].parts[PART_NAME]);
        field->type = copy_or_null(loaded->fields[i].parts[PART_TYPE]);
        field->fallback = copy_or_null(loaded->fields[i].parts[PART_DEFAULT]);
        const char *problem = identifier_check_field(field->name);
        for (size_t j = 0; j < i && !problem; j++) {
            if (string_equal(settings->fields[j].name, field->name))
                problem =
                    string_format("field '%s' is declared on line %zu already; rename one",
                                  field->name, source_line(source, settings->fields[j].place));
        }
        check_refuse(source, field->place, problem);
    }
}

/* libcyaml gives one error both for bad syntax and for a lack of memory. This tells them apart. */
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

/* `document` is the source without the entries of `keywords`. */
static void load_settings(const struct reader *reader, const struct text *document)
{
    struct settings *settings = &reader->set->settings;
    struct source *source = reader->cursor.source;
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
        CYAML_VALUE_MAPPING(CYAML_FLAG_POINTER, struct loaded[SETTING_COUNT], members),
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
        const char *text = copy_or_null(loaded[id].text);
        if (text)
            check_refuse(source, settings->places[id], settings_apply(settings, id, text));
        if (setting_table[id].list_example && settings->places[id])
            take_list(settings, source, id, &loaded[id], reader->item_places[id]);
    }
    take_fields(settings, source, &loaded[SETTING_FIELDS]);
    cyaml_free(&config, &schema, data, 0);
}

bool yaml_read_document(struct keyset *set, struct source *source)
{
    struct reader *reader = mem_zeroed(1, sizeof *reader);
    reader->set = set;
    set->settings.fields = mem_zeroed(LIMIT_FIELDS, sizeof *set->settings.fields);
    json_join_surrogates(&source->text);
    cursor_open(&reader->cursor, source);
    size_t place = 0;
    const bool has_settings = read_stream(reader, &place);
    cursor_close(&reader->cursor);
    if (reader->cursor.stopped ||
        error_count(reader) > reader->keyword_errors + reader->name_errors)
        return false;
    if (has_settings) {
        const struct text document = without_keywords(reader, source_line_start(source, place));
        load_settings(reader, &document);
    }
    return error_count(reader) == reader->keyword_errors;
}
