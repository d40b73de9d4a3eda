#include "list/list.h"
#include "base/base.h"
#include "list/rows.h"
#include "read/read.h"

#include <errno.h>
#include <unistd.h>

static void check_settings(const struct keyset *set, struct source *source)
{
    const struct settings *settings = &set->settings;
    if (settings_have(settings, SETTING_FIRST_POSITION) && !settings->token)
        source_error(source, settings_place(settings, SETTING_FIRST_POSITION),
                     "with keywords_from, nothing would notice a row that moved; name each "
                     "keyword's token, as in 'token: TK_{ID}', or read the tokens as <value>");
    if (set->from->only_words && settings->key_type != KEY_STRING)
        source_error(source, set->from->only_place, "integer keys are not words; drop 'only'");
}

static const char *path_of(const char *file, const char *input)
{
    const size_t folder = host_is_relative(file) ? (size_t)(path_base_name(input) - input) : 0;
    const char *path = string_format("%.*s%s", (int)folder, input, file);
    return string_equal(path, "-") ? "./-" : path;
}

/* Asked first, so that the message can point at the setting. NULL if nothing is wrong. */
static const char *why_unreadable(const char *path)
{
    struct host_file file;
    if (host_examine(path, &file)) {
        if (!file.is_regular)
            return "it is not a regular file";
        if (file.size > (uint64_t)LIMIT_FILE_MIB << 20)
            return string_format("it is larger than the limit of %d MiB", LIMIT_FILE_MIB);
    }
    const int descriptor = host_open(path, false);
    if (descriptor < 0)
        return errno == ENOENT ? "there is no such file; give its path from this file's folder"
                               : strerror(errno);
    close(descriptor);
    return NULL;
}

static bool load(struct keyset *set, struct source *source, const struct input_request *request)
{
    const struct attribute *file = &set->from->file;
    struct source list = {.path = set->list_path = path_of(file->text, request->path)};
    const char *problem = request->list ? NULL : why_unreadable(list.path);
    if (request->list)
        text_add(&list.text, request->list->bytes, request->list->length);
    else if (!problem && !files_read_source(&list, list.path))
        problem = "the system refused";
    if (problem) {
        struct text shown = {0};
        unicode_escape(&shown, list.path, strlen(list.path));
        source_error(source, file->place, "cannot read %s: %s", text_finish(&shown), problem);
        return false;
    }
    const bool is_text = encoding_normalize(&list);
    source_append(source, &list);
    return is_text;
}

/* Moves *place to where the marker next stands. */
static bool find_marker(struct source *source, const struct attribute *marker, size_t *place,
                        const char *where)
{
    const char *found = strstr(source->text.bytes + *place, marker->text);
    if (found)
        *place = (size_t)(found - source->text.bytes);
    else
        source_error(source, marker->place,
                     "%s does not have the text %s%s; copy it from there, with the same spaces",
                     source->second_path, unicode_quote_string(marker->text), where);
    return found != NULL;
}

bool list_read(struct keyset *set, struct source *source, const struct input_request *request)
{
    const struct keywords_from *from = set->from;
    struct pattern *patterns = mem_zeroed(LIMIT_ITEMS, sizeof *patterns);
    size_t count = 0;
    check_settings(set, source);
    for (const struct attribute *each = from->rows; each; each = each->next)
        pattern_read(&patterns[count++], each, &set->settings, source);
    if (source_failed(source) || !load(set, source, request))
        return false;

    size_t start = source->second_start;
    if (from->after.text && !find_marker(source, &from->after, &start, ""))
        return false;
    start += from->after.length;
    size_t end = from->before.text ? start : source->text.length;
    if (from->before.text &&
        !find_marker(source, &from->before, &end, from->after.text ? " past that of 'after'" : ""))
        return false;
    rows_read(set, source, patterns, count, start, end);
    return !source_failed(source);
}
