#include "c/ctext.h"
#include "set/set.h"
#include "write/private.h"

#include "version.h"

enum { LEAST_LIMIT = 32767 }; /* of an int, and of an object's size, on a 16-bit target */

/* Whether a wide load from the caller's text is guarded by a jump, and not by kw_fks_pick. */
static bool has_guarded_loads(const struct table *table)
{
    const struct settings *settings = &table->set->settings;
    const bool scans = functions_want_named(settings, "scan") ||
                       functions_want_named(settings, "scan_padded") ||
                       functions_want_named(settings, "word_length");
    return table->lookup == LOOKUP_PADDED ||
           (scans && settings->goal == GOAL_SPEED && !settings->is_utf16) ||
           (shape_has_lookup(table) && table->lookup == LOOKUP_WORDS &&
            words_fall_short(table->set, table->set->longest, table->digest.word_count));
}

/* Its name in templates/lookup. */
static const char *template_of(const struct table *table)
{
    if (table->lookup == LOOKUP_WORDS)
        return table->form == FORM_LENGTHS ? "lengths" : "drawn";
    if (table->lookup == LOOKUP_INTEGER && shape_has_flash(table))
        return "small_integer";
    return lookup_names[table->lookup];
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
    gap_text(emitter, "namespace", settings->cxx_namespace);
    gap_flag(emitter, "has_namespace", settings->cxx_namespace != NULL);
    gap_flag(emitter, "is_gperf", naming_is_for_gperf(emitter->names.naming));
    gap_flag(emitter, "is_header", false);
    gap_flag(emitter, "has_banner", false);
    gap_flag(emitter, "has_checksum", false);
    gap_text(emitter, "banner", NULL);
    gap_text(emitter, "options", NULL);
    gap_text(emitter, "checksum", NULL);
}

void lookup_add_length_gaps(struct emitter *emitter, const char *shortest, const char *longest)
{
    gap_name(emitter, "min_length", shortest);
    gap_name(emitter, "length_is_wrong",
             emitter->table->set->shortest == 0
                 ? string_format("len > %s", longest)
                 : string_format("len < %s || len > %s", shortest, longest));
}

static void add_key_gaps(struct emitter *emitter)
{
    const struct keyset *set = emitter->table->set;
    const bool is_utf16 = set->settings.is_utf16;
    gap_flag(emitter, "has_strings", set->settings.key_type == KEY_STRING);
    gap_flag(emitter, "is_utf16", is_utf16);
    gap_flag(emitter, "has_keys", set->count > 0);
    gap_name(emitter, "key_type",
             string_format("%s_t", settings_show(&set->settings, SETTING_KEY_TYPE)));
    gap_name(emitter, "unit", is_utf16 ? "uint16_t" : "char");
    gap_name(emitter, "any_unit", is_utf16 ? "uint16_t" : "char");
    gap_name(emitter, "unit_at", is_utf16 ? "kw_fks_unit" : "kw_fks_byte");
    gap_name(emitter, "length_type", ctext_unsigned_type(set->longest));
    gap_number(emitter, "rows", set->count);
    gap_number(emitter, "shortest", set->shortest);
    gap_number(emitter, "longest", set->longest);
    lookup_add_length_gaps(emitter, string_format("%zu", set->shortest),
                           string_format("%zu", set->longest));
}

static void add_style_gaps(struct emitter *emitter)
{
    const struct settings *settings = &emitter->set->settings;
    const bool has_flash = shape_has_flash(emitter->table);
    const char *linkage = settings->goal == GOAL_SIZE ? "static" : "FKS_INLINE";
    gap_flag(emitter, "is_clear", emitter->is_clear);
    gap_flag(emitter, "is_constexpr", false);
    gap_flag(emitter, "is_plain", shape_is_plain(emitter->table));
    gap_flag(emitter, "is_standalone", emitter->names.naming != NAMING_RUNTIME);
    gap_flag(emitter, "calls_memcmp",
             emitter->is_clear && !settings->ignore_case && !settings->is_utf16);
    gap_name(emitter, "memcmp", "memcmp");
    gap_name(emitter, "const", "const");
    gap_name(emitter, "generic", "");
    gap_name(emitter, "flash", has_flash ? "kw_fks_FLASH" : "");
    gap_name(emitter, "read", has_flash ? "kw_fks_READ" : "");
    gap_name(emitter, "lookup_linkage", linkage);
    gap_name(emitter, "inner_linkage", linkage);
    gap_text(emitter, "open_namespace", NULL);
}

void lookup_begin(struct emitter *emitter, const struct table *table, const char *input,
                  enum naming naming)
{
    const struct keyset *set = table->input;
    const struct settings *settings = &set->settings;
    const bool is_padded = table->lookup == LOOKUP_PADDED;
    *emitter = (struct emitter){
        .table = table,
        .set = set,
        .is_clear = settings->goal == GOAL_CLARITY && !naming_is_for_gperf(naming),
        .names = {naming, settings->name, .upper_prefix = string_upper(settings->name)},
    };
    gap_flag(emitter, "has_lookup", shape_has_lookup(table));
    gap_flag(emitter, "is_padded", is_padded);
    gap_flag(emitter, "has_guarded_loads", has_guarded_loads(table));
    gap_flag(emitter, "needs_wide_int", !positions_fit(set, LEAST_LIMIT));
    gap_text(emitter, "lookup_template", template_of(table));
    gap_name(emitter, "lookup", is_padded ? "kw_fks_lookup_padded" : "kw_fks_lookup");
    gap_rows(emitter, "capacity", print_capacity);
    add_notice_gaps(emitter, input);
    add_key_gaps(emitter);
    add_style_gaps(emitter);
    buckets_add_gaps(emitter);
    digits_add_gaps(emitter);
    keys_add_gaps(emitter);
    letters_add_gaps(emitter);
    lists_add_gaps(emitter);
    owners_add_gaps(emitter);
    positions_add_gaps(emitter);
    prefix_add_gaps(emitter);
    stored_add_gaps(emitter);
    word_add_gaps(emitter);
}
