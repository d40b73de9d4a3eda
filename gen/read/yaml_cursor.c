/*
 * The cursor steps through libyaml's events and gives each its place in the source. It refuses the
 * parts of YAML that would change a keyword, and nodes of the wrong shape.
 */
#include "read/private.h"

void cursor_open(struct cursor *cursor, struct source *source)
{
    *cursor = (struct cursor){
        .source = source, .is_ascii = unicode_is_ascii(source->text.bytes, source->text.length)};
    cursor->has_endif = strstr(source->text.bytes, "#endif") != NULL;
    if (!yaml_parser_initialize(&cursor->parser))
        mem_exhausted();
    yaml_parser_set_encoding(&cursor->parser, YAML_UTF8_ENCODING);
    yaml_parser_set_input_string(&cursor->parser, (const unsigned char *)source->text.bytes,
                                 source->text.length);
}

void cursor_close(struct cursor *cursor)
{
    yaml_event_delete(&cursor->event);
    yaml_parser_delete(&cursor->parser);
}

/*
 * Converts libyaml's count of characters to a place. Each mark is near the one before it, so
 * walking from one to the next takes linear time over the whole file.
 */
static size_t place_of(struct cursor *cursor, yaml_mark_t mark)
{
    const struct text *text = &cursor->source->text;
    if (cursor->is_ascii)
        return mark.index < text->length ? mark.index : text->length;
    for (; cursor->characters < mark.index && cursor->bytes < text->length; cursor->characters++) {
        while (unicode_is_continuation(text->bytes[++cursor->bytes]))
            continue;
    }
    for (; cursor->characters > mark.index; cursor->characters--) {
        while (unicode_is_continuation(text->bytes[--cursor->bytes]))
            continue;
    }
    return cursor->bytes;
}

bool cursor_at(const struct cursor *cursor, yaml_event_type_t type)
{
    return !cursor->stopped && cursor->event.type == type;
}

bool cursor_in_flow(const struct cursor *cursor)
{
    return cursor->flow[cursor->depth];
}

bool cursor_parent_in_flow(const struct cursor *cursor)
{
    return cursor->flow[cursor->depth - 1];
}

bool cursor_at_list(const struct cursor *cursor)
{
    return cursor_at(cursor, YAML_SEQUENCE_START_EVENT) && !cursor->refused;
}

bool cursor_at_mapping(const struct cursor *cursor)
{
    return cursor_at(cursor, YAML_MAPPING_START_EVENT) && !cursor->refused;
}

static bool at_collection_start(const struct cursor *cursor)
{
    return cursor_at(cursor, YAML_SEQUENCE_START_EVENT) ||
           cursor_at(cursor, YAML_MAPPING_START_EVENT);
}

static bool at_collection_end(const struct cursor *cursor)
{
    return cursor_at(cursor, YAML_SEQUENCE_END_EVENT) || cursor_at(cursor, YAML_MAPPING_END_EVENT);
}

static void report_parser_error(struct cursor *cursor)
{
    const yaml_parser_t *parser = &cursor->parser;
    if (parser->error == YAML_MEMORY_ERROR || !parser->problem)
        mem_exhausted();
    if (parser->error == YAML_READER_ERROR) {
        advice_for_control_character(cursor->source, parser->problem_offset);
        return;
    }
    const size_t place = place_of(cursor, parser->problem_mark);
    const struct syntax_error error = {
        .problem = parser->problem,
        .place = place,
        .context_place = parser->context ? place_of(cursor, parser->context_mark) : place,
        .read_so_far = cursor->end,
        .within_token = parser->error == YAML_SCANNER_ERROR,
        .in_flow = cursor_in_flow(cursor),
    };
    advice_for_syntax_error(cursor->source, &error);
}

static bool has_tag(const yaml_event_t *event, const char *tag)
{
    return event->type == YAML_SCALAR_EVENT && event->data.scalar.tag &&
           string_equal((const char *)event->data.scalar.tag, tag);
}

/*
 * Returns "an alias", "an anchor" or "a tag" if the node has one that fksgen refuses, or else NULL.
 * Such a node is usually an unquoted operator, such as *= or !=.
 */
static const char *unwanted_property(const struct cursor *cursor)
{
    const yaml_event_t *event = &cursor->event;
    const yaml_char_t *anchor = NULL, *tag = NULL;
    if (event->type == YAML_ALIAS_EVENT)
        return "an alias";
    if (event->type == YAML_SCALAR_EVENT) {
        anchor = event->data.scalar.anchor;
        if (!cursor->is_binary && !cursor->is_null && !has_tag(event, YAML_STR_TAG))
            tag = event->data.scalar.tag;
    } else if (event->type == YAML_SEQUENCE_START_EVENT) {
        anchor = event->data.sequence_start.anchor;
        tag = event->data.sequence_start.tag;
    } else if (event->type == YAML_MAPPING_START_EVENT) {
        anchor = event->data.mapping_start.anchor;
        tag = event->data.mapping_start.tag;
    }
    return anchor ? "an anchor" : tag ? "a tag" : NULL;
}

static void refuse_as(struct cursor *cursor, const char *reading, bool in_flow)
{
    if (!advice_for_foreign_syntax(cursor->source, cursor->start, in_flow))
        advice_for_misreading(cursor->source, cursor->start, in_flow, reading);
    cursor->refused = true;
}

static void descend(struct cursor *cursor)
{
    const yaml_event_t *event = &cursor->event;
    if (cursor->depth == LIMIT_NESTING) {
        source_error(cursor->source, cursor->start,
                     "lists and mappings nest too deeply; the limit is %d levels", LIMIT_NESTING);
        cursor->stopped = true;
        return;
    }
    cursor->flow[++cursor->depth] =
        event->type == YAML_SEQUENCE_START_EVENT
            ? event->data.sequence_start.style == YAML_FLOW_SEQUENCE_STYLE
            : event->data.mapping_start.style == YAML_FLOW_MAPPING_STYLE;
}

void cursor_next(struct cursor *cursor)
{
    cursor->stopped = cursor->stopped || source_saturated(cursor->source);
    if (cursor->stopped)
        return;
    yaml_event_delete(&cursor->event);
    if (!yaml_parser_parse(&cursor->parser, &cursor->event)) {
        report_parser_error(cursor);
        cursor->stopped = true;
        return;
    }
    if (cursor->end > cursor->gap_start)
        cursor->gap_start = cursor->end;
    const yaml_event_t *event = &cursor->event;
    cursor->start = place_of(cursor, event->start_mark);
    cursor->end = place_of(cursor, event->end_mark);
    cursor->is_plain =
        event->type == YAML_SCALAR_EVENT && event->data.scalar.style == YAML_PLAIN_SCALAR_STYLE;
    cursor->spans_lines = event->start_mark.line != event->end_mark.line;
    cursor->is_binary = has_tag(event, "tag:yaml.org,2002:binary");
    cursor->is_null = has_tag(event, YAML_NULL_TAG);
    cursor->refused = false;

    if (advice_for_directives(cursor->source, cursor->gap_start, cursor->start, cursor->has_endif))
        cursor->has_directives = true;
    const char *property = unwanted_property(cursor);
    if (property)
        refuse_as(cursor, property, cursor_in_flow(cursor));
    if (at_collection_start(cursor))
        descend(cursor);
    if (cursor->on_gap)
        cursor->on_gap(cursor);
    if (at_collection_end(cursor))
        cursor->depth--;
}

bool cursor_next_item(struct cursor *cursor)
{
    cursor_next(cursor);
    return !cursor->stopped && !at_collection_end(cursor);
}

void cursor_skip(struct cursor *cursor)
{
    if (!at_collection_start(cursor))
        return;
    for (const size_t inside = cursor->depth; cursor->depth >= inside && !cursor->stopped;)
        cursor_next(cursor);
}

size_t cursor_length(const struct cursor *cursor)
{
    return cursor->event.data.scalar.length;
}

bool cursor_at_nothing(const struct cursor *cursor)
{
    return cursor_at(cursor, YAML_SCALAR_EVENT) && !cursor->refused && cursor_length(cursor) == 0 &&
           cursor->is_plain && !cursor->is_null;
}

static const char *check_null(const struct cursor *cursor, enum scalar_role role)
{
    static const char *const spellings[] = {"", "~", "null", "Null", "NULL", NULL};
    size_t index;
    if (role != ROLE_DATA)
        return "only a value, a field or a default can be !!null; remove the tag";
    if (!spelling_find((const char *)cursor->event.data.scalar.value, spellings, &index))
        return "a null pointer has no text; write !!null ~, or remove the tag";
    return NULL;
}

static const char *decode_binary(yaml_event_t *event, enum scalar_role role)
{
    if (role != ROLE_KEYWORD)
        return "only a keyword, or an item of its list of aliases, can be !!binary";
    return base64_decode((char *)event->data.scalar.value, &event->data.scalar.length);
}

static void check_scalar(struct cursor *cursor, enum scalar_role role)
{
    const yaml_scalar_style_t style = cursor->event.data.scalar.style;
    if (cursor_at_nothing(cursor)) {
        advice_for_nothing(cursor->source, cursor->start, cursor_in_flow(cursor),
                           role == ROLE_KEYWORD ? "keyword"
                           : role == ROLE_NAME  ? "name"
                                                : "value");
        cursor->refused = true;
    } else if (cursor->is_binary) {
        cursor->refused =
            check_refuse(cursor->source, cursor->start, decode_binary(&cursor->event, role));
    } else if (cursor->is_null) {
        cursor->refused = check_refuse(cursor->source, cursor->start, check_null(cursor, role));
    } else if (style == YAML_LITERAL_SCALAR_STYLE || style == YAML_FOLDED_SCALAR_STYLE) {
        if (role == ROLE_KEYWORD || role == ROLE_NAME || cursor_length(cursor) == 0)
            refuse_as(cursor, "the start of a block of text", false);
    } else if (role != ROLE_KEYWORD && cursor->is_plain && !cursor->is_ascii) {
        false_spaces_warn(cursor->source, cursor->start, cursor->end);
    }
}

const char *cursor_scalar(struct cursor *cursor, enum scalar_role role)
{
    if (cursor->stopped)
        return NULL;
    if (!cursor->refused && at_collection_start(cursor))
        refuse_as(cursor, cursor_at(cursor, YAML_SEQUENCE_START_EVENT) ? "a list" : "a mapping",
                  cursor_parent_in_flow(cursor));
    if (!cursor->refused)
        check_scalar(cursor, role);
    if (!cursor->refused)
        return (const char *)cursor->event.data.scalar.value;
    cursor_skip(cursor);
    return NULL;
}

const char *cursor_string(struct cursor *cursor, enum scalar_role role)
{
    const char *text = cursor_scalar(cursor, role);
    if (text && strlen(text) != cursor_length(cursor)) {
        source_error(cursor->source, cursor->start,
                     "a NUL can stand only in a keyword or in a keyword's string value");
        return NULL;
    }
    return text ? mem_copy(text, cursor_length(cursor)) : NULL;
}

bool cursor_enter_value(struct cursor *cursor, const char *what, const char *const *names,
                        size_t *seen, size_t *index)
{
    const size_t place = cursor->start;
    const char *name = cursor_string(cursor, ROLE_NAME);
    if (name && !spelling_find(name, names, index)) {
        source_error(cursor->source, place, "unknown %s %s; %s", what, unicode_quote_string(name),
                     spelling_advice(name, names));
        cursor->unknown_names++;
    } else if (name && seen[*index]) {
        source_error(cursor->source, place, "'%s' is set on line %zu already; keep one of the two",
                     name, source_line(cursor->source, seen[*index] - 1));
    } else if (name) {
        seen[*index] = place + 1;
        cursor_next(cursor);
        return !cursor->stopped;
    }
    cursor_next(cursor);
    cursor_skip(cursor);
    return false;
}

bool cursor_expect(struct cursor *cursor, yaml_event_type_t type, const char *message)
{
    if (cursor_at(cursor, type))
        return true;
    if (!cursor->refused && !cursor->stopped)
        source_error(cursor->source, cursor->start, "%s", message);
    cursor_skip(cursor);
    return false;
}

bool cursor_next_of_at_most(struct cursor *cursor, size_t index, size_t limit, const char *what)
{
    if (!cursor_next_item(cursor))
        return false;
    if (index < limit)
        return true;
    source_error(cursor->source, cursor->start, "too many %s; the limit is %zu", what, limit);
    cursor->stopped = true;
    return false;
}
