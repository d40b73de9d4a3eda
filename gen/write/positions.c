#include "write/positions.h"

#include "write/ctext.h"
#include "write/rows.h"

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

static void print_line(struct emitter *emitter, size_t key, const char *before, size_t number,
                       const char *after)
{
    text_format(emitter->out, "%s%zu%s", before, number, after);
    rows_end_with_key(emitter->out, key + 1, &emitter->set->keys[key]);
}

void positions_print_owner(struct emitter *emitter, size_t key, const char *before,
                           const char *after)
{
    const struct keyset *set = emitter->set;
    const size_t owner = keyset_owner(set, key);
    const char *condition = keyword_condition(&set->settings, &set->keys[owner]);
    if (condition)
        text_format(emitter->out, "#if %s\n", condition);
    print_line(emitter, key, before, owner + 1, after);
    if (condition) {
        text_put(emitter->out, "#else\n");
        print_line(emitter, key, before, 0, after);
        text_put(emitter->out, "#endif\n");
    }
}

static void print_owners(struct emitter *emitter)
{
    const struct keyset *set = emitter->set;
    text_put(emitter->out, "    0,\n");
    for (size_t key = 0; key < set->count; key++)
        positions_print_owner(emitter, key, "    ", ",");
    emitter->table_bytes += (set->count + 1) * ctext_unsigned_size(keyset_keyword_count(set));
}

/* As the body of a macro, anything but a plain number stands in parentheses. */
static void add_number(struct emitter *emitter, const char *gap, const char *macro_gap,
                       const char *name, int32_t number)
{
    const char *text = name ? name : ctext_int_string(number);
    gap_text(emitter, gap, text);
    gap_text(emitter, macro_gap, name || *text == '-' ? string_format("(%s)", text) : text);
}

void positions_add_gaps(struct emitter *emitter)
{
    const struct keyset *set = emitter->set;
    const struct settings *settings = &set->settings;
    add_number(emitter, "first_position", "first_position_macro", settings->first_position_name,
               settings->first_position);
    add_number(emitter, "not_found", "not_found_macro", settings->not_found_name,
               settings_not_found(settings));
    gap_flag(emitter, "has_first_position", settings_have(settings, SETTING_FIRST_POSITION));
    gap_flag(emitter, "has_not_found", settings_have(settings, SETTING_NOT_FOUND));
    gap_flag(emitter, "numbers_by_name", settings_number_by_name(settings));
    gap_flag(emitter, "has_owners", set->alias_count > 0 || keyset_has_conditions(set));
    gap_name(emitter, "position", positions_are_renumbered(settings) ? "kw_fks_position" : "");
    gap_flag(emitter, "has_offset", !starts_at_zero(settings));
    gap_name(emitter, "index", starts_at_zero(settings) ? "" : "kw_fks_index");
    gap_name(emitter, "owner_type", ctext_unsigned_type(keyset_keyword_count(set)));
    gap_rows(emitter, "owners", print_owners);
}
