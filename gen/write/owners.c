#include "base/base.h"
#include "c/ctext.h"
#include "write/private.h"

#include "fks_dict.h"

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
    const size_t variable_count = emitter->variable_count;
    uint32_t *numbers = owners_conditions(set), printed = 0;
    for (size_t i = 0; i < keyset_keyword_count(set); i++) {
        if (numbers[i] <= printed)
            continue;
        text_format(emitter->out, "#if %s\n", keyword_condition(&set->settings, &set->keys[i]));
        define_text(emitter, "condition_name", condition_name(emitter, ++printed));
        template_render(emitter, "data/keys.c", "condition");
        emitter->variable_count = variable_count;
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
    define_flag(emitter, "has_owners", shape_has_owners(emitter->table));
    define_flag(emitter, "has_conditions", has_conditions);
    define_name(emitter, "present", has_conditions ? "kw_fks_present" : "");
    define_name(emitter, "owner_type",
                shape_number_type(emitter->table, keyset_keyword_count(set)));
    define_text(emitter, "condition_name", NULL);
    define_rows(emitter, "conditions", print_conditions);
    define_rows(emitter, "owners", print_owners);
}
