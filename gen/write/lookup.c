#include "write/lookup.h"

#include "version.h"
#include "write/ctext.h"
#include "write/keys.h"
#include "write/positions.h"
#include "write/step.h"

#include <inttypes.h>

enum { LEAST_LIMIT = 32767 }; /* of an int, and of an object's size, on a 16-bit target */

static void print_capacity(struct emitter *emitter)
{
    const bool needs_int = !positions_fit(emitter->set, LEAST_LIMIT);
    if (!needs_int && emitter->table_bytes <= LEAST_LIMIT)
        return;
    gap_code(emitter, "needs", "%s",
             needs_int ? "sizeof(int) >= 4 && sizeof(size_t) >= 4" : "sizeof(size_t) >= 4");
    template_render(emitter, "file/capacity.c");
}

const char *lookup_settings_lines(const struct settings *settings)
{
    return string_format(" * Settings: layout %s, level_one %s, family %s, optimize %s,\n"
                         " *           key_type %s, ignore_case %s, seed %" PRIu64 "\n",
                         setting_choices[SETTING_LAYOUT][settings->layout],
                         setting_choices[SETTING_LEVEL_ONE][settings->level_one],
                         setting_choices[SETTING_FAMILY][settings->family],
                         setting_choices[SETTING_OPTIMIZE][settings->goal],
                         setting_choices[SETTING_KEY_TYPE][settings->key_type],
                         setting_choices[SETTING_IGNORE_CASE][settings->ignore_case],
                         settings->seed);
}

void lookup_begin(struct emitter *emitter, const struct table *table, const char *input,
                  enum naming naming)
{
    const struct keyset *set = table->set;
    const char *name = set->settings.name;
    const char *key_type = setting_choices[SETTING_KEY_TYPE][set->settings.key_type];
    const bool strings = set->settings.key_type == KEY_STRING;
    *emitter = (struct emitter){
        .table = table, .set = set, .names = {naming, name, .upper_prefix = string_upper(name)}};
    gap_text(emitter, "version", FKSGEN_VERSION);
    gap_text(emitter, "input",
             string_equal(input, "-") ? "standard input"
                                      : ctext_comment_string(path_base_name(input)));
    gap_code(emitter, "key_type", "%s_t", key_type);
    gap_code(emitter, "parameters", "%s", strings ? "const char *s, size_t len" : "$key_type key");
    gap_code(emitter, "arguments", "%s", strings ? "s, len" : "key");
    gap_code(emitter, "lookup", "kw_fks_lookup");
    gap_code(emitter, "lookup_linkage", "FKS_INLINE");
    gap_number(emitter, "rows", set->count);
    gap_number(emitter, "shortest", set->shortest);
    gap_number(emitter, "longest", set->longest);
    gap_block(emitter, "capacity", print_capacity);
    positions_add_gaps(emitter);
    keys_add_gaps(emitter);
}

void lookup_choose(struct emitter *emitter, enum caller caller)
{
    template_choose(emitter, "lookup", "file/lookup.c");
    if (emitter->set->count == 0) {
        gap_code(emitter, "unused_arguments", "%s",
                 emitter->set->settings.key_type == KEY_STRING ? "(void)s, (void)len;"
                                                               : "(void)key;");
        template_choose(emitter, "steps", "match/nothing.c");
        return;
    }
    positions_choose_answers(emitter);
    step_key(emitter);
    step_digest(emitter);
    step_place(emitter);
    step_match(emitter, caller == CALLER_BRANCHES);
}
