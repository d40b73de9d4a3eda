/*
 * Goes from a row to what a lookup answers: through aliases and conditions to a keyword, and through
 * first_position and not_found to a position. It also holds the user's tokens to those positions.
 */
#include "fks_dict.h"
#include "write/private.h"

#include <inttypes.h>

uint32_t *owners_conditions(const struct keyset *set)
{
    uint32_t *numbers = mem_zeroed(keyset_keyword_count(set), sizeof *numbers), count = 0;
    struct fks_dict seen;
    fks_dict_init(&seen, set->settings.seed);
    for (size_t i = 0; set->has_attributes && i < keyset_keyword_count(set); i++) {
        const char *condition = keyword_condition(&set->settings, &set->keys[i]);
        struct fks_dict_entry *entry;
        if (!condition)
            continue;
        if (fks_dict_insert(&seen, condition, strlen(condition), &entry) == FKS_DICT_NO_MEMORY)
            mem_exhausted();
        numbers[i] = entry->value ? *(const uint32_t *)entry->value : ++count;
        entry->value = &numbers[i];
    }
    fks_dict_clear(&seen);
    return numbers;
}

static const char *condition_name(const struct emitter *emitter, uint32_t number)
{
    return string_format("%s_fks_when%" PRIu32, emitter->names.prefix, number);
}

const char *owners_number(const struct emitter *emitter, const uint32_t *conditions, size_t key)
{
    const size_t owner = keyset_owner(emitter->set, key);
    if (conditions[owner] == 0)
        return string_format("%zu", owner + 1);
    return string_format("%zu * %s", owner + 1, condition_name(emitter, conditions[owner]));
}

/* Each condition stands once, so that no keyword needs a line with its number on it. */
static void print_conditions(struct emitter *emitter)
{
    const struct keyset *set = emitter->set;
    uint32_t *numbers = owners_conditions(set), printed = 0;
    for (size_t i = 0; i < keyset_keyword_count(set); i++) {
        if (numbers[i] <= printed)
            continue;
        text_format(emitter->out, "#if %s\n", keyword_condition(&set->settings, &set->keys[i]));
        define_text(emitter, "condition_name", condition_name(emitter, ++printed));
        template_render(emitter, "data/keys.c", "condition");
    }
    mem_release(numbers);
}

static void print_owners(struct emitter *emitter)
{
    const struct keyset *set = emitter->set;
    uint32_t *conditions = owners_conditions(set);
    for (size_t row = 0; row <= set->count; row++)
        rows_add_item(emitter->out, row, set->count + 1,
                      row ? string_format("%s,", owners_number(emitter, conditions, row - 1))
                          : "0,");
    mem_release(conditions);
    emitter->table_bytes += (set->count + 1) * ctext_unsigned_size(keyset_keyword_count(set));
}

void owners_define(struct emitter *emitter)
{
    const struct keyset *set = emitter->set;
    const bool has_conditions = keyset_has_conditions(set);
    define_flag(emitter, "has_owners", emitter->has_owners);
    define_flag(emitter, "has_conditions", has_conditions);
    define_name(emitter, "present", has_conditions ? "kw_fks_present" : "");
    define_name(emitter, "owner_type", row_type(emitter, keyset_keyword_count(set)));
    define_text(emitter, "condition_name", NULL);
    define_rows(emitter, "conditions", print_conditions);
    define_rows(emitter, "owners", print_owners);
}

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
    const char *as_constant; /* an integer constant expression, for use outside our functions */
    const char *in_code;     /* an int that names nothing of the user's */
};

static struct forms forms_of(const struct emitter *emitter, const char *name, int32_t number,
                             const char *constant, const char *variable)
{
    const char *text = name ? name : ctext_int_string(number);
    const bool is_cxx = emitter->set->settings.cxx_namespace != NULL;
    struct forms forms = {text, name || *text == '-' ? string_format("(%s)", text) : text,
                          positions_as_int(text), text, text};
    if (name) {
        forms.as_constant =
            emitter->is_clear || is_cxx ? constant : string_format("kw_fks_INT(%s)", constant);
        forms.in_code = variable;
    }
    return forms;
}

void positions_define(struct emitter *emitter)
{
    const struct settings *settings = &emitter->set->settings;
    const struct forms first =
        forms_of(emitter, settings->first_position_name, settings->first_position,
                 "KW_FIRST_POSITION", "kw_fks_first");
    const struct forms none = forms_of(emitter, settings->not_found_name,
                                       settings_not_found(settings), "KW_NOT_FOUND", "kw_fks_none");
    define_text(emitter, "first_position", first.written);
    define_text(emitter, "first_position_macro", first.for_macro);
    define_text(emitter, "first_position_int", first.for_constant);
    define_name(emitter, "first_constant", first.as_constant);
    define_name(emitter, "first", first.in_code);
    define_text(emitter, "not_found", none.written);
    define_text(emitter, "not_found_macro", none.for_macro);
    define_text(emitter, "not_found_int", none.for_constant);
    define_name(emitter, "none_constant", none.as_constant);
    define_name(emitter, "none", none.in_code);
    define_flag(emitter, "has_first_position", settings_have(settings, SETTING_FIRST_POSITION));
    define_flag(emitter, "has_not_found", settings_have(settings, SETTING_NOT_FOUND));
    define_flag(emitter, "numbers_by_name", settings_number_by_name(settings));
    define_name(emitter, "position", positions_are_renumbered(settings) ? "kw_fks_position" : "");
    define_flag(emitter, "has_offset", !starts_at_zero(settings));
    define_name(emitter, "index", starts_at_zero(settings) ? "" : "kw_fks_index");
}

/* The keyword's enumerator, or a private one, so that no line has a number that could change. */
static const char *position_name(const struct emitter *emitter, const struct keyword *key)
{
    const struct settings *settings = &emitter->set->settings;
    struct text name = {0};
    if (settings->enumerate)
        enumerator_add_name(&name, settings, key);
    else
        text_format(&name, "%s_fks_at_%s", settings->name, token_identifier(settings, key));
    return text_finish(&name);
}

static void print_positions(struct emitter *emitter)
{
    for (size_t i = 0; i < keyset_keyword_count(emitter->set); i++)
        text_format(emitter->out, "    %s%s,\n", position_name(emitter, &emitter->set->keys[i]),
                    i == 0 ? string_format(" = %s", template_name(emitter, "KW_FIRST_POSITION"))
                           : "");
}

static void define_check_variables(struct emitter *emitter, const struct keyword *key)
{
    const struct settings *settings = &emitter->set->settings;
    const char *name = key ? token_name(settings, key) : "";
    define_text(emitter, "token_name", name);
    define_text(emitter, "token",
                strchr(name, ':') ? positions_as_int(name) : string_format("+(%s)", name));
    define_text(emitter, "token_position", key ? position_name(emitter, key) : NULL);
    define_text(emitter, "token_check",
                key ? string_format("%s_fks_%s_is_misplaced", settings->name, name) : NULL);
}

/* Where a keyword does not exist, its token need not. */
static void print_checks(struct emitter *emitter)
{
    const struct keyset *set = emitter->set;
    for (size_t i = 0; i < keyset_keyword_count(set); i++) {
        const char *condition = keyword_condition(&set->settings, &set->keys[i]);
        if (condition)
            text_format(emitter->out, "#if %s\n", condition);
        define_check_variables(emitter, &set->keys[i]);
        template_render(emitter, "file/tokens.c", "check");
        text_put(emitter->out, condition ? "#endif\n" : "");
    }
}

void tokens_define(struct emitter *emitter)
{
    const struct settings *settings = &emitter->set->settings;
    define_flag(emitter, "checks_tokens",
                settings->token && settings_have(settings, SETTING_FIRST_POSITION) &&
                    emitter->set->count > 0);
    define_check_variables(emitter, NULL);
    define_rows(emitter, "token_positions", print_positions);
    define_rows(emitter, "token_checks", print_checks);
}
