#include "write/lookup.h"

#include "set/functions.h"
#include "version.h"
#include "write/buckets.h"
#include "write/ctext.h"
#include "write/keys.h"
#include "write/positions.h"
#include "write/prefix.h"
#include "write/reading.h"
#include "write/rows.h"
#include "write/stored.h"
#include "write/word.h"

enum { LEAST_LIMIT = 32767 }; /* of an int, and of an object's size, on a 16-bit target */

bool lookup_is_wanted(const struct table *file)
{
    const struct settings *settings = &file->set->settings;
    return functions_need(settings, NEEDS_SAFE_LOOKUP | NEEDS_ANY_LOOKUP) ||
           (functions_need(settings, NEEDS_PREFIXES) && !file->trie.nodes);
}

const struct table *lookup_padded(const struct table *file)
{
    return file->lookup == LOOKUP_PADDED ? file : file->padded;
}

bool lookup_has_flash(const struct table *file)
{
    return file->set->settings.goal == GOAL_SIZE &&
           (file->form == FORM_SMALL || file->form == FORM_DIRECT);
}

/* Whether a wide load from the caller's text is guarded by a jump, and not by kw_fks_pick. */
static bool has_guarded_loads(const struct table *file)
{
    const struct settings *settings = &file->set->settings;
    const bool scans =
        functions_want_named(settings, "scan") || functions_want_named(settings, "word_length");
    return lookup_padded(file) || (scans && settings->goal == GOAL_SPEED) ||
           (lookup_is_wanted(file) && file->lookup == LOOKUP_WORDS &&
            file->set->longest > file->digest.reading.count * WORD_BYTES);
}

static const char *key_type(const struct settings *settings)
{
    return string_format("%s_t", settings_show(settings, SETTING_KEY_TYPE));
}

const char *lookup_parameters(const struct settings *settings)
{
    return settings->key_type == KEY_STRING ? "const char *s, size_t len"
                                            : string_format("%s key", key_type(settings));
}

static void add_table_gaps(struct emitter *emitter)
{
    gap_flag(emitter, "is_padded", emitter->table->lookup == LOOKUP_PADDED);
    reading_add_gaps(emitter);
    buckets_add_gaps(emitter);
    stored_add_gaps(emitter);
}

static void print_second_lookup(struct emitter *emitter)
{
    const size_t gap_count = emitter->gap_count;
    if (!emitter->file->padded)
        return;
    emitter->table = emitter->file->padded;
    add_table_gaps(emitter);
    template_render(emitter, "lookup/padded.c", NULL);
    emitter->table = emitter->file;
    emitter->gap_count = gap_count;
}

/* Only now is the size of the tables known. */
static void print_capacity(struct emitter *emitter)
{
    if (!positions_fit(emitter->set, LEAST_LIMIT) || emitter->table_bytes > LEAST_LIMIT)
        template_render(emitter, "file/checks.c", "capacity");
}

/* A setting stays on one line with its value, since the build rules look for "seed N". */
static const char *settings_lines(const struct settings *settings)
{
    struct text lines = {0};
    const char *comma = "";
    text_put(&lines, " * Settings:");
    for (enum setting_id id = 0; id < SETTING_COUNT; id++) {
        if (setting_table[id].option != RECORDED_ALWAYS)
            continue;
        const char *both =
            string_format("%s %s", setting_table[id].name, settings_show(settings, id));
        text_put(&lines, comma);
        rows_make_room(&lines, strlen(both) + strlen(","), "\n *           ");
        text_put(&lines, both);
        comma = ",";
    }
    text_char(&lines, '\n');
    return text_finish(&lines);
}

/* Our own file adds to these. */
static void add_notice_gaps(struct emitter *emitter, const char *input)
{
    const struct settings *settings = &emitter->set->settings;
    gap_text(emitter, "version", FKSGEN_VERSION);
    gap_text(emitter, "input",
             string_equal(input, "-") ? "standard input"
                                      : ctext_comment_string(path_base_name(input)));
    gap_text(emitter, "settings", settings_lines(settings));
    gap_flag(emitter, "is_gperf", emitter->names.naming == NAMING_GUARDED);
    gap_flag(emitter, "is_header", false);
    gap_flag(emitter, "has_banner", false);
    gap_flag(emitter, "has_checksum", false);
    gap_text(emitter, "banner", NULL);
    gap_text(emitter, "options", NULL);
    gap_text(emitter, "checksum", NULL);
}

void lookup_begin(struct emitter *emitter, const struct table *table, const char *input,
                  enum naming naming)
{
    const struct keyset *set = table->set;
    const struct settings *settings = &set->settings;
    const bool strings = settings->key_type == KEY_STRING, has_flash = lookup_has_flash(table);
    const char *linkage = settings->goal == GOAL_SIZE ? "FKS_STATIC" : "FKS_INLINE";
    *emitter = (struct emitter){
        .file = table,
        .table = table,
        .set = set,
        .names = {naming, settings->name, .upper_prefix = string_upper(settings->name)},
    };
    gap_flag(emitter, "has_strings", strings);
    gap_flag(emitter, "has_keys", set->count > 0);
    gap_flag(emitter, "has_lookup", lookup_is_wanted(table));
    gap_flag(emitter, "has_padded_lookup", lookup_padded(table) != NULL);
    gap_flag(emitter, "has_guarded_loads", has_guarded_loads(table));
    gap_flag(emitter, "has_marks", false);
    gap_flag(emitter, "has_flash", has_flash);
    gap_flag(emitter, "needs_wide_int", !positions_fit(set, LEAST_LIMIT));
    gap_name(emitter, "flash", has_flash ? "kw_fks_FLASH" : "");
    gap_name(emitter, "read", has_flash ? "kw_fks_READ" : "");
    gap_name(emitter, "key_type", key_type(settings));
    gap_name(emitter, "parameters", lookup_parameters(settings));
    gap_name(emitter, "arguments", strings ? "s, len" : "key");
    gap_text(emitter, "lookup_template", lookup_names[table->lookup]);
    gap_name(emitter, "lookup", "kw_fks_lookup");
    gap_name(emitter, "lookup_linkage", linkage);
    gap_name(emitter, "inner_linkage", linkage);
    gap_number(emitter, "rows", set->count);
    gap_number(emitter, "shortest", set->shortest);
    gap_number(emitter, "longest", set->longest);
    gap_parts(emitter, "second_lookup", print_second_lookup);
    gap_rows(emitter, "capacity", print_capacity);
    add_notice_gaps(emitter, input);
    add_table_gaps(emitter);
    keys_add_gaps(emitter);
    positions_add_gaps(emitter);
    prefix_add_gaps(emitter);
    word_add_gaps(emitter);
}
