/*
 * Turns a source into a checked keyword set. It decodes the text, reads it as a word list or as
 * YAML, applies the options, and then runs the checks and the warnings.
 */
#include "list/list.h"
#include "read/private.h"

enum input_format input_format_for(const char *path)
{
    return path_has_extension(path, ".txt") ? FORMAT_WORDS : FORMAT_YAML;
}

/* Reads one keyword a line, without the spaces and tabs around it. Blank lines are dropped. */
static void read_words(struct keyset *set, struct source *source)
{
    const char *bytes = source->text.bytes;
    for (size_t next = 0; next < source->text.length && !keyset_is_hopeless(set, source);) {
        size_t start = next, end = source_line_end(source, start);
        next = end + 1;
        while (start < end && char_is_in(bytes[start], " \t"))
            start++;
        while (start < end && char_is_in(bytes[end - 1], " \t"))
            end--;
        if (start == end)
            continue;
        encoding_warn_of_invisible(source, start, end,
                                   "remove it or, if it belongs, use YAML and an escape");
        keyset_add(set, source, start, bytes + start, end - start);
    }
    if (set->count == 0 && !source_failed(source))
        source_error(source, 0, "the file is empty; list one keyword a line");
}

/* Applies the options, which override the file's settings, and gives the set its default name. */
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
    /* In a file of another format every line is odd, so one warning stands for them all. */
    const bool is_misnamed = is_words && input_format_for(request->path) == FORMAT_WORDS &&
                             format_warn_if_not_words(source, request->has_format);
    if (is_words) {
        read_words(set, source);
    } else if (!yaml_read_document(set, source)) {
        set->settings = (struct settings){0};
        if (!format_refuse_gperf(source, request->path) && !keyset_is_hopeless(set, source))
            check_duplicates(set, source);
        return false;
    }
    complete_settings(&set->settings, request);
    if (keyset_is_hopeless(set, source) || (set->from && !list_read(set, source, request)))
        return false;
    check_keyset(set, source);
    if (!is_misnamed && set->settings.key_type == KEY_STRING)
        warn_of_keywords(set, source, is_words);
    warn_of_values(set, source);
    return !source_failed(source);
}

/*
 * The error that a false space causes says nothing of that cause. So this reads the text again
 * without false spaces, and if the errors change, reports the spaces in their place.
 */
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
    if (!encoding_decode(source) || !encoding_check(source, 0, source->text.length))
        return false;
    const bool ok = read_text(set, source, request);
    if (!ok && request->format == FORMAT_YAML)
        blame_false_spaces(source, request);
    return ok;
}
