#include "base/base.h"
#include "read/private.h"

enum { LONGEST_EXAMPLE = 60 };

struct walk {
    struct cursor cursor;
    struct keyset *set;
    struct outline outline;
    size_t cut_start, cut_end; /* the entries of `keywords`, which libcyaml need not parse again */
    size_t keyword_errors, name_errors; /* errors that do not keep libcyaml from loading */
};

static size_t error_count(const struct walk *walk)
{
    return walk->cursor.source->tally.of[SEVERITY_ERROR];
}

static void walk_list(struct walk *walk, size_t id)
{
    struct cursor *cursor = &walk->cursor;
    const char *name = setting_table[id].name;
    const bool is_bare = cursor_at(cursor, YAML_SCALAR_EVENT) && cursor_length(cursor) > 0 &&
                         cursor_length(cursor) < LONGEST_EXAMPLE && !cursor_spans_lines(cursor);
    const char *cure =
        is_bare ? string_format("; put it in brackets: [%.*s]", (int)(cursor->end - cursor->start),
                                cursor->source->text.bytes + cursor->start)
                : string_format(", such as %s", setting_table[id].list_example);
    if (!cursor_expect(cursor, YAML_SEQUENCE_START_EVENT,
                       string_format("%s must be a list%s", name, cure)))
        return;
    const char *what = id == SETTING_WORD || id == SETTING_WORD_START ? "items" : name;
    for (size_t i = 0; cursor_next_of_at_most(cursor, i, LIMIT_ITEMS, what); i++) {
        walk->outline.item_places[id][i] = cursor->start;
        cursor_string(cursor, ROLE_NAME);
    }
}

static void walk_field(struct walk *walk, size_t index)
{
    struct cursor *cursor = &walk->cursor;
    const size_t place = cursor->start, errors = error_count(walk);
    if (!cursor_expect(cursor, YAML_MAPPING_START_EVENT,
                       "a field must be a mapping, such as {name: precedence, type: int}"))
        return;
    size_t seen[PART_COUNT] = {0}, part;
    while (cursor_next_item(cursor)) {
        if (cursor_enter_value(cursor, "field setting", field_part_names, seen, &part)) {
            walk->outline.field_places[index][part] = cursor->start;
            if (part == PART_DEFAULT)
                walk->outline.has_null_default[index] = values_walk_default(cursor);
            else
                cursor_string(cursor, ROLE_VALUE);
        }
    }
    if (error_count(walk) == errors && !(seen[PART_NAME] && seen[PART_TYPE]))
        source_error(cursor->source, place,
                     "this field has no %s; write it like {name: precedence, type: int}",
                     field_part_names[seen[PART_NAME] ? PART_TYPE : PART_NAME]);
}

static void walk_fields(struct walk *walk)
{
    if (!cursor_expect(&walk->cursor, YAML_SEQUENCE_START_EVENT,
                       "fields must be a list, such as [{name: precedence, type: int}]"))
        return;
    for (size_t i = 0; cursor_next_of_at_most(&walk->cursor, i, LIMIT_FIELDS, "fields"); i++)
        walk_field(walk, i);
}

static void walk_keywords(struct walk *walk)
{
    struct cursor *cursor = &walk->cursor;
    const struct source *source = cursor->source;
    const size_t errors = error_count(walk);
    const bool is_collection = cursor->depth > 1, in_flow = cursor_in_flow(cursor);
    /* What is inside the brackets, or else whole lines, can go and leave the rest valid. */
    const size_t start = in_flow ? cursor->end : source_line_start(source, cursor->start);
    yaml_read_keywords(walk->set, cursor);
    walk->keyword_errors = error_count(walk) - errors;
    const bool ends_exactly = in_flow || cursor->start == source->text.length;
    if (is_collection) {
        walk->cut_start = start;
        walk->cut_end = ends_exactly ? cursor->start : source_line_start(source, cursor->start);
    }
}

static void walk_settings(struct walk *walk)
{
    struct cursor *cursor = &walk->cursor;
    const size_t place = cursor->start;
    size_t seen[SETTING_COUNT] = {0}, id;
    while (cursor_next_item(cursor)) {
        const size_t unknown = cursor->unknown_names;
        if (!cursor_enter_value(cursor, "setting", settings_names(), seen, &id)) {
            walk->name_errors += cursor->unknown_names - unknown;
            continue;
        }
        walk->set->settings.places[id] = cursor->start;
        if (id == SETTING_KEYWORDS)
            walk_keywords(walk);
        else if (id == SETTING_KEYWORDS_FROM)
            yaml_read_keywords_from(walk->set, cursor);
        else if (setting_table[id].list_example)
            walk_list(walk, id);
        else if (id == SETTING_FIELDS)
            walk_fields(walk);
        else if (id == SETTING_DEFAULT)
            walk->set->settings.fallback_is_null = values_walk_default(cursor);
        else
            cursor_string(cursor, ROLE_VALUE);
    }
    size_t *places = walk->set->settings.places;
    if (!seen[SETTING_KEYWORDS])
        places[SETTING_KEYWORDS] = places[SETTING_KEYWORDS_FROM];
    if (!seen[SETTING_KEYWORDS] && !seen[SETTING_KEYWORDS_FROM] && !source_failed(cursor->source))
        source_error(cursor->source, place, "there are no keywords; add 'keywords: [if, else]'");
}

/* A marker with nothing after it starts an empty document, which loses nothing. */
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
static bool walk_stream(struct walk *walk, size_t *place)
{
    struct cursor *cursor = &walk->cursor;
    cursor_next(cursor);
    if (!enter_document(cursor, place)) {
        if (!cursor->stopped)
            source_error(cursor->source, 0, "the file is empty; start with 'keywords: [if, else]'");
        return false;
    }
    const bool has_settings = cursor_at(cursor, YAML_MAPPING_START_EVENT);
    if (has_settings)
        walk_settings(walk);
    else if (cursor_at(cursor, YAML_SCALAR_EVENT) &&
             advice_for_foreign_syntax(cursor->source, cursor->start, false))
        cursor->stopped = true;
    else if (cursor_expect(cursor, YAML_SEQUENCE_START_EVENT,
                           "expected settings or a list of keywords; for one keyword a line, use "
                           "--format words"))
        walk_keywords(walk);
    cursor_next(cursor);
    size_t second;
    if (enter_document(cursor, &second))
        source_error(cursor->source, second,
                     "a second document starts here; join the two, or give each its own file");
    return has_settings;
}

static void load_settings(struct walk *walk, size_t start)
{
    struct source *source = walk->cursor.source;
    const struct text *whole = &source->text;
    const bool has_cut = walk->cut_end > walk->cut_start;
    const size_t rest = has_cut ? walk->cut_end : start;
    struct text document = {0};
    text_add(&document, whole->bytes + start, has_cut ? walk->cut_start - start : 0);
    text_add(&document, whole->bytes + rest, whole->length - rest);
    yaml_load_settings(&walk->set->settings, source, &document, &walk->outline);
}

bool yaml_read_document(struct keyset *set, struct source *source)
{
    struct walk *walk = mem_zeroed(1, sizeof *walk);
    walk->set = set;
    json_join_surrogates(&source->text);
    cursor_open(&walk->cursor, source);
    size_t place = 0;
    const bool has_settings = walk_stream(walk, &place);
    cursor_close(&walk->cursor);
    if (walk->cursor.stopped || error_count(walk) > walk->keyword_errors + walk->name_errors)
        return false;
    if (has_settings)
        load_settings(walk, source_line_start(source, place));
    return error_count(walk) == walk->keyword_errors;
}
