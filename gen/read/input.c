#include "list/list.h"
#include "read/private.h"
#include "set/set.h"
#include "warn/warn.h"

#include <string.h>

static bool has_extension(const char *path, const char *upper)
{
    const char *extension = strrchr(path, '.');
    return extension && string_equal(string_upper(extension), upper);
}

enum input_format input_format_for(const char *path)
{
    return has_extension(path, ".TXT") ? FORMAT_WORDS : FORMAT_YAML;
}

/* Whether a *.txt looks like another format. Every line of it is odd, and one warning covers all. */
static bool doubt_format(struct source *source, const struct input_request *request)
{
    size_t place;
    const bool is_gperf = guess_is_gperf(source, &place);
    if (!is_gperf && !guess_is_yaml(source, &place))
        return false;
    if (!request->has_format)
        source_warning(
            source, place,
            "this looks like %s, but a file named *.txt is read as one keyword a line; use "
            "%s, or if it is a word list, say so with --format words",
            is_gperf ? "gperf's input" : "YAML", is_gperf ? "--gperf" : "--format yaml");
    return true;
}

/* What YAML makes of gperf's input is of no use to its author, so one error replaces all of that. */
static bool refuse_gperf(struct source *source, const char *path)
{
    size_t place = 0;
    const bool is_named = has_extension(path, ".GPERF") && !guess_is_yaml(source, &place);
    place = 0;
    if (!guess_is_gperf(source, &place) && !is_named)
        return false;
    source->tally = (struct tally){{0}};
    source_error(source, place,
                 "this is gperf's input, not YAML; run fksgen with --gperf as its first argument");
    return true;
}

static void complete_settings(struct settings *settings, const struct input_request *request)
{
    for (enum setting_id id = 0; id < SETTING_COUNT; id++) {
        if (request->overrides.of[id]) {
            const char *problem = settings_apply(settings, id, request->overrides.of[id]);
            INVARIANT(!problem);
            settings->places[id] = 0;
        }
    }
    if (!settings->name)
        settings->name =
            string_equal(request->path, "-") ? "keywords" : identifier_from_path(request->path);
}

static bool read_text(struct keyset *set, struct source *source,
                      const struct input_request *request)
{
    const bool is_words = request->format == FORMAT_WORDS;
    const bool is_misnamed = is_words && input_format_for(request->path) == FORMAT_WORDS &&
                             doubt_format(source, request);
    if (is_words) {
        words_read(set, source);
    } else if (!yaml_read_document(set, source)) {
        set->settings = (struct settings){0};
        if (!refuse_gperf(source, request->path) && !keyset_is_hopeless(set, source))
            check_duplicates(set, source);
        return false;
    }
    complete_settings(&set->settings, request);
    if (keyset_is_hopeless(set, source) || (set->from && !list_read(set, source, request)))
        return false;
    check_keyset(set, source);
    if (!is_misnamed && set->settings.key_type == KEY_STRING)
        doubt_keywords(set, source, request->format);
    doubt_values(set, source);
    return !source_failed(source);
}

/* What YAML makes of a false space is far from its cause. Reading the text without them shows it. */
static void blame_false_spaces(struct source *source, const struct input_request *request)
{
    struct source retyped = {.path = source->path};
    struct keyset set = {0};
    if (!false_spaces_retype(source, &retyped.text))
        return;
    read_text(&set, &retyped, request);
    if (retyped.tally.of[SEVERITY_ERROR] < source->tally.of[SEVERITY_ERROR] ||
        !string_equal(retyped.diagnostics[SEVERITY_ERROR][0].message,
                      source->diagnostics[SEVERITY_ERROR][0].message)) {
        source->tally = (struct tally){{0}};
        false_spaces_report(source);
    }
}

bool input_read(struct keyset *set, struct source *source, const struct input_request *request)
{
    *set = (struct keyset){0};
    if (!encoding_normalize(source))
        return false;
    const bool is_sound = read_text(set, source, request);
    if (!is_sound && request->format == FORMAT_YAML)
        blame_false_spaces(source, request);
    return is_sound;
}
