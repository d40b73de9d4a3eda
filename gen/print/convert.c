#include "print/convert.h"
#include "base/base.h"
#include "c/cscan.h"
#include "c/ctext.h"
#include "c/type.h"
#include "print/cells.h"
#include "print/members.h"
#include "print/prologue.h"
#include "print/scalar.h"
#include "print/strings.h"
#include "set/set.h"

#include <string.h>

static const struct passage *rest_of(const struct gperf_input *input, size_t position)
{
    return &input->attributes[input->first_entries[position]];
}

static void take_settings(struct settings *settings, const struct gperf_options *options,
                          const struct input_request *request)
{
    settings->name =
        string_equal(request->path, "-") ? "keywords" : identifier_from_path(request->path);
    if (gperf_has(options, GPERF_IGNORE_CASE))
        settings_apply(settings, SETTING_IGNORE_CASE, "true");
    if (gperf_has(options, GPERF_OPTIMIZE))
        settings_apply(settings, SETTING_OPTIMIZE, gperf_value(options, GPERF_OPTIMIZE));
    for (enum setting_id id = 0; id < SETTING_COUNT; id++) {
        if (request->overrides.of[id])
            settings_apply(settings, id, request->overrides.of[id]);
    }
}

static void take_keywords(struct keyset *set, const struct gperf_input *input,
                          struct source *source)
{
    for (size_t i = 0; i < input->entry_count; i++) {
        const struct keyword *key = &input->entries[i];
        if (set->count < input->set.count && input->first_entries[set->count] == i)
            keyset_add(set, source, key->place, key->text, key->length);
        else
            source_warning(source, key->place,
                           "a keyword has one record in YAML, so this repeat of %s is left out; if "
                           "your code reads it, add its data to the first",
                           keyword_quote(key));
    }
    set->settings.places[SETTING_KEYWORDS] = set->keys[0].place;
}

static void take_fields(struct keyset *set, const struct gperf_input *input,
                        const struct definition *entry, struct source *source)
{
    members_read(&set->settings, entry, input->entry_type, source);
    if (source_failed(source))
        return;
    for (size_t i = 0; i < set->count && !source_saturated(source); i++)
        cells_take_fields(&set->keys[i], rest_of(input, i), &set->settings, source);
    members_rename(set, source);
    cells_add_defaults(set, string_equal(gperf_value(&input->options, GPERF_LANGUAGE), "C++"));
    strings_decode_literals(set);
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
        cells_take_value(key, rest_of(input, i), text_finish(&first));
    }
}

/* Whether a line has more than its keyword, and where the first that does has it. */
static bool has_items(const struct gperf_input *input, size_t *place)
{
    for (size_t i = 0; i < input->set.count; i++) {
        const struct passage *rest = rest_of(input, i);
        struct scanner token = {.next = rest->text};
        if (cscan_next(&token)) {
            *place = rest->place + (size_t)(token.start - rest->text);
            return true;
        }
    }
    return false;
}

static void take_entries(struct keyset *set, const struct gperf_input *input,
                         const struct definition *entry, struct source *source)
{
    const char *type = input->entry_type;
    size_t place;
    const bool has_more = has_items(input, &place);
    set->has_attributes = type != NULL;
    if (entry->passage)
        take_fields(set, input, entry, source);
    else if (type && !scalar_is_utf8(type, strlen(type)))
        source_error(source, input->declaration.place,
                     "the name of the entries' type is not UTF-8; save the file as UTF-8");
    else if (type && (has_more || type_kind(type) == TYPE_OTHER))
        take_values(set, input, source);
    else if (has_more)
        source_warning(source, place,
                       "with no struct, what follows each keyword is left out, as gperf leaves it "
                       "out; to keep it, declare the struct and %%struct-type");
}

static void add_trimmed(struct text *out, const char *start, const char *end, const char *marks)
{
    while (start < end && char_is_in(*start, marks))
        start++;
    while (start < end && char_is_in(end[-1], marks))
        end--;
    text_add(out, start, (size_t)(end - start));
}

/* The lines that start with '#' right above a keyword, and a C comment at the end of its line. */
static struct remark remark_of(const struct source *source, size_t place, const char *rest)
{
    const char *bytes = source->text.bytes;
    struct text above = {0}, beside = {0};
    size_t start = place;
    while (start > 0 && char_is_in(bytes[source_line_start(source, start - 1)], "#\n"))
        start = source_line_start(source, start - 1);
    for (size_t end; start < place; start = end + 1) {
        end = source_line_end(source, start);
        add_trimmed(&above, bytes + start + (start < end), bytes + end, " \t");
        text_put(&above, start < end ? "\n" : "");
    }
    for (struct scanner token = {.next = rest}; cscan_next(&token);)
        rest = token.next;
    add_trimmed(&beside, rest, rest + strlen(rest), " \t/*");
    const char *comment = text_finish(&beside);
    return (struct remark){text_finish(&above), *comment ? comment : NULL};
}

bool convert_gperf(struct document *document, const struct gperf_input *input,
                   struct source *source, const struct input_request *request)
{
    struct keyset *set = &document->set;
    const struct definition entry = gperf_find_definition(input);
    *document = (struct document){.remarks = mem_zeroed(input->set.count, sizeof(struct remark))};
    take_settings(&set->settings, &input->options, request);
    prologue_convert(&set->settings, input, &entry, source);
    take_keywords(set, input, source);
    take_entries(set, input, &entry, source);
    for (size_t i = 0; i < set->count; i++)
        document->remarks[i] = remark_of(source, set->keys[i].place, rest_of(input, i)->text);
    if (!source_failed(source))
        check_keyset(set, source);
    return !source_failed(source);
}
