#include "c/ctext.h"
#include "write/private.h"

bool positions_fit(const struct keyset *set, int32_t limit)
{
    const int64_t first = set->settings.first_position, count = (int64_t)set->count;
    const int32_t not_found = settings_not_found(&set->settings);
    return count <= limit && first >= -limit && first + count <= limit && not_found >= -limit &&
           not_found <= limit;
}

static bool starts_at_zero(const struct settings *settings)
{
    return settings->first_position == 0 && !settings->first_position_name;
}

bool positions_are_renumbered(const struct settings *settings)
{
    return !starts_at_zero(settings) || settings_not_found(settings) != -1;
}

const char *positions_as_int(const char *name)
{
    return strchr(name, ':') ? string_format("static_cast<int>(%s)", name) : name;
}

/* A number or a name, in each form that the templates need. */
struct forms {
    const char *written, *for_macro, *for_constant;
    const char *in_code; /* a name of ours, or a number */
};

static struct forms forms_of(const struct emitter *emitter, const char *name, int32_t number,
                             const char *constant)
{
    const char *text = name ? name : ctext_int_string(number);
    const bool has_constant = emitter->is_clear || emitter->set->settings.cxx_namespace;
    return (struct forms){text, name || *text == '-' ? string_format("(%s)", text) : text,
                          positions_as_int(text),
                          !name          ? text
                          : has_constant ? constant
                                         : string_format("kw_fks_INT(%s)", constant)};
}

void positions_define(struct emitter *emitter)
{
    const struct settings *settings = &emitter->set->settings;
    const struct forms first = forms_of(emitter, settings->first_position_name,
                                        settings->first_position, "KW_FIRST_POSITION");
    const struct forms none =
        forms_of(emitter, settings->not_found_name, settings_not_found(settings), "KW_NOT_FOUND");
    define_text(emitter, "first_position", first.written);
    define_text(emitter, "first_position_macro", first.for_macro);
    define_text(emitter, "first_position_int", first.for_constant);
    define_name(emitter, "first", first.in_code);
    define_text(emitter, "not_found", none.written);
    define_text(emitter, "not_found_macro", none.for_macro);
    define_text(emitter, "not_found_int", none.for_constant);
    define_name(emitter, "none", none.in_code);
    define_flag(emitter, "has_first_position", settings_have(settings, SETTING_FIRST_POSITION));
    define_flag(emitter, "has_not_found", settings_have(settings, SETTING_NOT_FOUND));
    define_flag(emitter, "numbers_by_name", settings_number_by_name(settings));
    define_name(emitter, "position", positions_are_renumbered(settings) ? "kw_fks_position" : "");
    define_flag(emitter, "has_offset", !starts_at_zero(settings));
    define_name(emitter, "index", starts_at_zero(settings) ? "" : "kw_fks_index");
}
