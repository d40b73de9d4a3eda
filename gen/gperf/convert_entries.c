/*
 * For --print-yaml, turns the members of gperf's struct into fields, and shares out the rest of each
 * keyword line among them. That rest is the tail of a C initializer.
 */
#include "gperf/private.h"

const struct passage *gperf_rest_of(const struct gperf_input *input, size_t position)
{
    return &input->attributes[input->first_entries[position]];
}

static size_t place_of(const struct passage *rest, const struct c_token *token)
{
    return rest->place + (size_t)(token->start - rest->text);
}

/*
 * Takes up to `most` items and the comma after them, and returns their C. A byte that is not UTF-8
 * can only be in a literal or a comment, where an escape means the same.
 */
static const char *take_items(const struct c_token **cursor, size_t most)
{
    const struct c_token *first = *cursor, *end = first;
    for (; most > 0 && (*cursor)->kind != C_END; most--) {
        end = c_next_comma(*cursor);
        *cursor = c_after(end);
    }
    const char *written = c_without_padding(first, end);
    struct text code = {0};
    for (size_t next = 0, length = strlen(written); next < length;) {
        const size_t start = next;
        if (unicode_next(written, length, &next) == UNICODE_INVALID)
            text_format(&code, "\\%03o", (unsigned char)written[start]);
        else
            text_add(&code, written + start, next - start);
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

static bool is_aggregate(const char *type)
{
    return type_shape(type).dimensions > 0 ||
           (type_kind(type) == TYPE_OTHER && type_mentions(type, "struct union"));
}

/* C lets an array or a struct go without braces. Returns its C, or NULL if its end is unknown. */
static const char *take_cell(const struct c_token **cursor, const char *type, bool is_last)
{
    const struct c_token *after_one = *cursor;
    const char *code = take_items(&after_one, 1);
    const struct c_outline item = c_outline(code);
    const bool is_whole =
        item.cells_in_braces > 0 || (type_kind(type) == TYPE_TEXT && item.has_string);
    const bool takes_rest = is_last && after_one->kind != C_END &&
                            (is_aggregate(type) || type_kind(type) == TYPE_OTHER);
    /* A name may be a macro that has the braces. */
    if (is_whole || !(takes_rest || (item.is_literal && is_aggregate(type)))) {
        *cursor = after_one;
        return code;
    }
    const struct type_shape shape = type_shape(type);
    if (is_last || after_one->kind == C_END)
        return string_format("{%s}", take_items(cursor, SIZE_MAX));
    return shape.dimensions == 1 && shape.scalars > 0
               ? string_format("{%s}", take_items(cursor, shape.scalars))
               : NULL;
}

/* Steps over ".member =", and returns the number of that field. Any other designator has none. */
static size_t follow_designator(const struct c_token **cursor, const struct settings *settings,
                                size_t next)
{
    const struct c_token *dot = *cursor;
    if (!c_is(dot, ".") || dot[1].kind != C_NAME)
        return next;
    for (size_t f = 0; f < settings->field_count; f++) {
        if (c_is(dot + 1, settings->fields[f].name) && c_is(dot + 2, "=")) {
            *cursor = dot + 3;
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

/* Gives the keyword an attribute for each field that its line fills. */
static void take_row(struct keyword *key, const struct passage *rest,
                     const struct settings *settings, struct source *source)
{
    const struct c_tokens tokens = gperf_tokens(rest->text);
    const struct c_token *cursor = tokens.at;
    for (size_t f = 0; cursor->kind != C_END; f++) {
        const size_t place = place_of(rest, cursor);
        f = follow_designator(&cursor, settings, f);
        const struct field *field = f < settings->field_count ? &settings->fields[f] : NULL;
        const bool is_last = f + 1 == settings->field_count;
        const char *code = field ? take_cell(&cursor, field->type, is_last) : NULL;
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
    mem_release(tokens.at);
}

/*
 * A table is emitted with a zero for each member that a row leaves out, so a macro for several items
 * pushes all that follows it along. Zeros at the row's end only overflow, which compilers report. But
 * an item that a designator put after a gap lands in the wrong member, and so can the "" of a char
 * array, if a later member may be a struct that takes the overflow. Returns such a macro, or NULL.
 */
static const struct attribute *doubtful_name(const struct keyword *key,
                                             const struct settings *settings)
{
    const struct attribute *name = NULL;
    bool has_gap = false, has_empty_string = false;
    for (size_t f = 0; f < settings->field_count; f++) {
        const struct attribute *cell = keyword_attribute(key, settings->fields[f].name);
        const char *type = settings->fields[f].type;
        if ((cell && has_gap) || (has_empty_string && type_kind(type) == TYPE_OTHER))
            return name;
        if (cell && !name) {
            const struct c_tokens tokens = gperf_tokens(cell->text);
            name = c_may_be_several_cells(tokens.at, &tokens.at[tokens.count - 1]) ? cell : NULL;
            mem_release(tokens.at);
        }
        has_gap = name && !cell;
        has_empty_string |= has_gap && type_kind(type) == TYPE_TEXT && !type_mentions(type, "*");
    }
    return NULL;
}

static void warn_of_short_rows(const struct keyset *set, struct source *source)
{
    const struct attribute *first = NULL;
    size_t count = 0;
    for (size_t i = 0; i < set->count; i++) {
        const struct attribute *cell = doubtful_name(&set->keys[i], &set->settings);
        if (cell && count++ == 0)
            first = cell;
    }
    if (first)
        source_warning(source, first->place,
                       "this row has fewer items than the struct has members, and %s is taken to "
                       "fill only one%s; if a macro stands for several items, write them out",
                       unicode_quote_string(first->text),
                       count == 1   ? ""
                       : count == 2 ? " (1 more row is like it)"
                                    : string_format(" (%zu more rows are like it)", count - 1));
}

/* The C of a zero, or NULL for a null pointer. C++ turns no 0 into an enum or a class. */
static const char *zero_of(const char *type, bool has_braces, bool is_cxx)
{
    const enum type_kind kind = type_kind(type);
    if (!has_braces && kind != TYPE_OTHER && type_mentions(type, "*"))
        return NULL;
    if (kind == TYPE_TEXT)
        return "\"\"";
    if (is_cxx && (has_braces || kind == TYPE_OTHER || type_mentions(type, "enum")))
        return "{}";
    return has_braces ? "{0}" : "0";
}

/* Gives each field that some keyword leaves out the zero that C would. */
static void add_defaults(struct keyset *set, bool is_cxx)
{
    for (size_t f = 0; f < set->settings.field_count; f++) {
        struct field *field = &set->settings.fields[f];
        const bool may_be_struct = type_kind(field->type) == TYPE_OTHER;
        bool is_left_out = false, has_braces = is_aggregate(field->type);
        for (size_t i = 0; i < set->count; i++) {
            const struct attribute *cell = keyword_attribute(&set->keys[i], field->name);
            is_left_out = is_left_out || !cell;
            has_braces =
                has_braces || (cell && may_be_struct && c_outline(cell->text).cells_in_braces > 0);
        }
        if (is_left_out) {
            const char *zero = zero_of(field->type, has_braces, is_cxx);
            field->fallback = zero ? zero : "";
            field->fallback_is_null = !zero;
        }
    }
}

/* Makes a field of each member but the first, which holds the keyword. */
static void take_members(struct settings *settings, const struct definition *entry,
                         const char *entry_type, struct source *source)
{
    const struct c_members members = c_read_members(entry->start);
    const char *obstacle = members.obstacle;
    settings->fields = mem_zeroed(LIMIT_FIELDS, sizeof *settings->fields);
    for (size_t i = 1; i < members.count; i++) {
        const struct c_member *member = &members.at[i];
        if (i > LIMIT_FIELDS || identifier_check("member", member->name, strlen(member->name)) ||
            !unicode_is_valid(member->type, strlen(member->type))) {
            obstacle = member->start;
            break;
        }
        const size_t place = passage_place(entry->passage, member->start, source);
        if (settings_have_field(settings, member->name) ||
            string_equal(member->name, members.at->name))
            source_error(source, place, "the struct has a member '%s' already; rename one",
                         member->name);
        /* C++ may have a type named string, which is not ours. */
        settings->fields[settings->field_count++] = (struct field){
            member->name, type_is_string(member->type) ? "const string" : member->type,
            .place = place, place, place};
    }
    if (obstacle)
        source_error(
            source, passage_place(entry->passage, obstacle, source),
            "%s, so it cannot become fields; move it to a header that the prologue includes, "
            "and leave only '%s;' before the '%%%%'",
            members.count > LIMIT_FIELDS + 1
                ? string_format("this struct has more than %d members", LIMIT_FIELDS)
                : "this struct is more than a list of members",
            entry_type);
}

/* Changes the names that no field can have, with a warning. */
static void rename_fields(struct keyset *set, struct source *source)
{
    struct settings *settings = &set->settings;
    for (size_t f = 0; f < settings->field_count; f++) {
        struct field *field = &settings->fields[f];
        const char *name = field->name;
        if (!identifier_check_field(name))
            continue;
        while (settings_have_field(settings, name))
            name = string_format("%s_", name);
        source_warning(
            source, field->place,
            "no field can be named '%s', so this one is '%s'; rename it in your code too",
            field->name, name);
        for (size_t i = 0; i < set->count; i++) {
            struct attribute *cell = keyword_attribute_to_change(&set->keys[i], field->name);
            if (cell)
                cell->name = name;
        }
        field->name = name;
    }
}

/* Turns a null pointer or adjacent literals into text. False for other C, and for a possible trigraph. */
static bool decode(struct attribute *cell)
{
    static const char *const nulls[] = {"0", "NULL", "nullptr", NULL};
    struct text bytes = {0};
    size_t index;
    cell->is_null = spelling_find(cell->text, nulls, &index);
    bool is_text = !strstr(cell->text, "??");
    for (struct c_scanner scanner = c_scan_string(cell->text); is_text && c_next(&scanner);) {
        const struct c_token *token = &scanner.token;
        is_text = token->kind == C_COMMENT || (token->kind == C_STRING && !token->is_unclosed &&
                                               !c_decode_bytes(&bytes, token));
    }
    cell->length = bytes.length;
    cell->text = text_finish(&bytes);
    return cell->is_null || (is_text && unicode_is_valid(cell->text, cell->length));
}

static bool is_all_text(struct keyset *set, const struct field *field)
{
    for (size_t i = 0; i < keyset_keyword_count(set); i++) {
        const struct attribute *cell = keyword_attribute(&set->keys[i], field->name);
        struct attribute trial = cell ? *cell : (struct attribute){.text = "0"};
        if (!decode(&trial))
            return false;
    }
    return true;
}

/* Makes a string of each `const char *` field that holds only null pointers and literals in UTF-8. */
static void decode_literals(struct keyset *set)
{
    static const char *const types[] = {"const char *", "const char*", "char const *",
                                        "char const*", NULL};
    for (size_t f = 0, index; f < set->settings.field_count; f++) {
        struct field *field = &set->settings.fields[f];
        if (!spelling_find(field->type, types, &index) || !is_all_text(set, field))
            continue;
        field->type = "string";
        for (size_t i = 0; i < keyset_keyword_count(set); i++) {
            struct attribute *cell = keyword_attribute_to_change(&set->keys[i], field->name);
            if (cell)
                decode(cell);
        }
    }
}

static void take_fields(struct keyset *set, const struct gperf_input *input,
                        const struct definition *entry, struct source *source)
{
    take_members(&set->settings, entry, input->entry_type, source);
    if (source_failed(source))
        return;
    for (size_t i = 0; i < set->count && !source_saturated(source); i++)
        take_row(&set->keys[i], gperf_rest_of(input, i), &set->settings, source);
    if (!source_failed(source))
        warn_of_short_rows(set, source);
    rename_fields(set, source);
    add_defaults(set, gperf_is_cxx(&input->options));
    decode_literals(set);
}

/* A struct from a header stays the user's own type, and each entry becomes one value of it. */
static void take_values(struct keyset *set, const struct gperf_input *input, struct source *source)
{
    const bool has_pool = gperf_has(&input->options, GPERF_PIC);
    settings_apply(&set->settings, SETTING_VALUE_TYPE, input->entry_type);
    set->settings.places[SETTING_VALUE_TYPE] = input->declaration.place;
    if (has_pool)
        source_warning(source, input->declaration.place,
                       "YAML has no string pool, so the first member of each entry is 0; get the "
                       "keyword from %s_key",
                       set->settings.name);
    for (size_t i = 0; i < set->count; i++) {
        struct keyword *key = &set->keys[i];
        struct text first = {0};
        if (has_pool)
            text_put(&first, "0");
        else
            ctext_one_line_literal(&first, key->text, key->length);
        const struct c_tokens tokens = gperf_tokens(gperf_rest_of(input, i)->text);
        const struct c_token *cursor = tokens.at;
        const char *items = take_items(&cursor, SIZE_MAX);
        add_cell(key, "value",
                 string_format("{%s%s%s}", text_finish(&first), *items ? ", " : "", items),
                 key->place);
        mem_release(tokens.at);
    }
}

/* Whether a line has more than its keyword, and where the first that does has it. */
static bool has_items(const struct gperf_input *input, size_t *place)
{
    for (size_t i = 0; i < input->set.count; i++) {
        const struct passage *rest = gperf_rest_of(input, i);
        struct c_scanner scanner = c_scan_string(rest->text);
        if (c_next_code(&scanner)) {
            *place = place_of(rest, &scanner.token);
            return true;
        }
    }
    return false;
}

void gperf_convert_entries(struct keyset *set, const struct gperf_input *input,
                           const struct definition *entry, struct source *source)
{
    const char *type = input->entry_type;
    size_t place;
    const bool has_more = has_items(input, &place);
    set->has_attributes = type != NULL;
    if (entry->passage)
        take_fields(set, input, entry, source);
    else if (type && !unicode_is_valid(type, strlen(type)))
        source_error(source, input->declaration.place,
                     "the name of the entries' type is not UTF-8; save the file as UTF-8");
    else if (type && (has_more || type_kind(type) == TYPE_OTHER))
        take_values(set, input, source);
    else if (has_more)
        source_warning(source, place,
                       "with no struct, what follows each keyword is left out, as gperf leaves it "
                       "out; to keep it, declare the struct and %%struct-type");
}
