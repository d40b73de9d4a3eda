#include "write/lookup.h"

#include "version.h"
#include "write/ctext.h"

void lookup_count_bytes(struct emitter *emitter, size_t bytes)
{
    emitter->table_bytes += bytes;
    gap_number(emitter, "table_bytes", emitter->table_bytes);
}

void lookup_begin(struct emitter *emitter, const struct table *table, const char *input)
{
    const struct keyset *set = table->set;
    const char *name = set->settings.name;
    *emitter = (struct emitter){
        .table = table, .set = set, .prefix = name, .upper_prefix = string_upper(name)};
    gap_text(emitter, "version", FKSGEN_VERSION);
    gap_text(emitter, "input",
             string_equal(input, "-") ? "standard input"
                                      : ctext_comment_string(path_base_name(input)));

    gap_flag(emitter, "is_header", false);
    gap_flag(emitter, "strings", set->settings.key_type == KEY_STRING);
    gap_text(emitter, "key_type",
             string_format("%s_t", setting_choices[SETTING_KEY_TYPE][set->settings.key_type]));
    gap_number(emitter, "key_count", set->count);
    gap_number(emitter, "rows", set->count);
    gap_number(emitter, "shortest", set->shortest);
    gap_number(emitter, "longest", set->longest);
    lookup_count_bytes(emitter, 0);
    if (set->count > 0) {
        keys_add_gaps(emitter);
        levels_add_gaps(emitter);
        digest_add_gaps(emitter);
    }
}
