#include "write/includes.h"

#include "set/type.h"
#include "write/ctext.h"

#include <string.h>

/* Standard headers that go after the user's own, if a type or a value names something in them. */
static const struct library {
    const char *header, *condition;
    bool yields; /* a user who lists any header is taken to have listed this one's stand-in */
    const char *names[12];
} libraries[] = {
    {"stdbool.h", " && !defined(__cplusplus) && !defined(bool)", false, {"bool"}},
    {"stdio.h", "", true, {"FILE"}},
    {"sys/types.h", "", true, {"ssize_t", "off_t", "mode_t", "pid_t", "uid_t", "gid_t"}},
    {"time.h", "", true, {"time_t", "clock_t"}},
    {"signal.h", "", true, {"sig_atomic_t"}},
    {"uchar.h", " && !defined(__cplusplus)", true, {"char16_t", "char32_t"}},
    {"wchar.h", "", true, {"wint_t"}},
};

static bool is_in_a_type(const struct settings *settings, const char *name)
{
    bool found = settings->value_type && ctext_mentions(settings->value_type, name);
    for (size_t f = 0; f < settings->field_count; f++)
        found = found || ctext_mentions(settings->fields[f].type, name);
    return found;
}

static bool is_truth(const char *text)
{
    return text && (string_equal(text, "true") || string_equal(text, "false"));
}

/* YAML's authors write true and false for a flag of any type. */
static bool has_truth(const struct keyset *set, const struct field *field)
{
    if (!field->type || type_kind(field->type) != TYPE_NUMBER ||
        ctext_mentions(field->type, "enum"))
        return false;
    bool found = is_truth(field->fallback);
    for (size_t i = 0; i < keyset_keyword_count(set) && !found; i++) {
        const struct attribute *attribute = keyword_attribute(&set->keys[i], field->name);
        found = attribute && is_truth(attribute->text);
    }
    return found;
}

static bool needs_truth(const struct keyset *set)
{
    const struct field value = settings_value_field(&set->settings);
    bool found = has_truth(set, &value);
    for (size_t f = 0; f < set->settings.field_count; f++)
        found = found || has_truth(set, &set->settings.fields[f]);
    return found;
}

static bool has_c_values(const struct settings *settings)
{
    bool found = settings->value_type && !type_is_string(settings->value_type);
    for (size_t f = 0; f < settings->field_count; f++)
        found = found || !type_is_string(settings->fields[f].type);
    return found;
}

/* Such a header may define _GNU_SOURCE, which must come before the C library's headers. */
static bool configures(const char *include)
{
    const char *name = string_upper(include);
    return strstr(name, "CONF") || strstr(name, "FEATURE");
}

static void add_library(struct emitter *emitter, struct text *lines, const char *header,
                        const char *condition)
{
    struct text *out = emitter->out;
    gap_text(emitter, "library", header);
    gap_text(emitter, "condition", condition);
    emitter->out = lines;
    template_render(emitter, "file/library.h");
    emitter->out = out;
}

void includes_choose(struct emitter *emitter, const char *list)
{
    const struct settings *settings = &emitter->set->settings;
    struct text first = {0}, rest = {0};
    size_t first_count = settings->include_count;
    while (first_count > 0 && !configures(settings->includes[first_count - 1]))
        first_count--;
    /* This one is the compiler's, so it can go even before those. */
    if (first_count > 0)
        add_library(emitter, &first, "stddef.h", "");
    for (size_t i = 0; i < settings->include_count; i++)
        text_format(i < first_count ? &first : &rest, "#include %s\n", settings->includes[i]);

    for (const struct library *each = libraries; each < libraries + COUNT_OF(libraries); each++) {
        bool needed = string_equal(each->header, "stdbool.h") && needs_truth(emitter->set);
        for (const char *const *name = each->names; *name; name++)
            needed = needed || is_in_a_type(settings, *name);
        if (needed && !(each->yields && settings->include_count > 0))
            add_library(emitter, &rest, each->header, each->condition);
    }
    /* A value may use INT_MAX with no header of its own. Without a C library, gcc lacks this one. */
    if (has_c_values(settings) && emitter->names.naming != NAMING_RUNTIME)
        add_library(emitter, &rest, "limits.h", " && __STDC_HOSTED__");
    gap_text(emitter, "first_includes", text_finish(&first));
    gap_text(emitter, "includes", text_finish(&rest));
    template_choose(emitter, list, "file/includes.h");
}
