#include "read/input.h"

#include "read/encoding.h"
#include "read/words.h"
#include "read/yaml_document.h"
#include "set/check.h"
#include "set/identifier.h"

#include <string.h>

enum input_format input_format_for(const char *path)
{
    const char *extension = strrchr(path, '.');
    return extension && string_equal(string_upper(extension), ".TXT") ? FORMAT_WORDS : FORMAT_YAML;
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

bool input_read(struct keyset *set, struct source *source, const struct input_request *request)
{
    *set = (struct keyset){0};
    if (!encoding_normalize(source))
        return false;
    if (request->format == FORMAT_WORDS) {
        words_read(set, source);
    } else if (!yaml_read_document(set, source)) {
        set->settings = (struct settings){0};
        if (!keyset_is_hopeless(set, source))
            check_duplicates(set, source);
        return false;
    }
    complete_settings(&set->settings, request);
    if (!keyset_is_hopeless(set, source))
        check_keyset(set, source);
    return !source_failed(source);
}
