/*
 * Works out what a file holds, and defines the variables that our own file and gperf's stand-in
 * share: those of the lookup, its tables and the first comment.
 */
#include "version.h"
#include "write/private.h"

/* NULL unless exactly one public function looks a key up. */
static const struct function *only_caller(const struct settings *settings)
{
    const struct function *caller = NULL;
    for (const struct function *function = functions; function->name; function++) {
        if (!(function->needs & (NEEDS_SAFE_LOOKUP | NEEDS_ANY_LOOKUP)) ||
            !functions_want(settings, function))
            continue;
        if (caller)
            return NULL;
        caller = function;
    }
    return caller;
}

struct emitter emitter_for(const struct table *table, enum naming naming)
{
    const struct settings *settings = &table->input->settings;
    const enum form form = table->form;
    const bool tries_each_length = functions_need(settings, NEEDS_PREFIXES) && !table->trie.nodes;
    const bool has_lookup =
        functions_need(settings, NEEDS_SAFE_LOOKUP | NEEDS_ANY_LOOKUP) || tries_each_length;
    const struct function *caller = tries_each_length ? NULL : only_caller(settings);
    const bool x_decides = table->compares_by_loads && table->set->longest < 4;
    return (struct emitter){
        .table = table,
        .set = table->input,
        .names = {naming, settings->name, .upper_prefix = string_upper(settings->name)},
        .only_caller = caller ? caller->name : "",
        .has_lookup = has_lookup,
        .compares =
            has_lookup && !x_decides && !(caller && string_equal(caller->name, "candidate")),
        .has_flash = settings->goal == GOAL_SIZE && (form == FORM_SMALL || form == FORM_DIRECT),
        .has_owners = table->input->alias_count > 0 || keyset_has_conditions(table->input),
        .has_word_rows = has_lookup && table->stores_words && form != FORM_SHARED,
        .shows_keys = functions_need(settings, NEEDS_KEYS),
        .text_is_lowered = settings->ignore_case && !functions_need(settings, NEEDS_KEYS),
        .is_plain = settings->goal == GOAL_CLARITY || form == FORM_CLASSIC || form == FORM_PICKED,
        .is_clear = settings->goal == GOAL_CLARITY && !settings->is_stand_in,
        .const_word = "const",
    };
}

uint32_t row_limit(const struct emitter *emitter, size_t highest)
{
    const bool needs_sign_bit = emitter->is_plain && highest > INT16_MAX && highest <= UINT16_MAX;
    return needs_sign_bit ? UINT16_MAX + 1 : (uint32_t)highest;
}

const char *row_type(const struct emitter *emitter, size_t highest)
{
    const char *type = ctext_unsigned_type(row_limit(emitter, highest));
    return emitter->is_plain && highest > UINT8_MAX ? type + strlen("u") : type;
}

enum { LEAST_LIMIT = 32767 }; /* of an int, and of an object's size, on a 16-bit target */

/* Whether a wide load from the caller's text is guarded by a jump, and not by kw_fks_pick. */
static bool has_guarded_loads(const struct emitter *emitter)
{
    const struct table *table = emitter->table;
    const struct settings *settings = &table->set->settings;
    const bool scans = functions_want_named(settings, "scan") ||
                       functions_want_named(settings, "scan_padded") ||
                       functions_want_named(settings, "word_length");
    return table->lookup == LOOKUP_PADDED ||
           (scans && settings->goal == GOAL_SPEED && !settings->is_utf16) ||
           (emitter->has_lookup && table->lookup == LOOKUP_WORDS &&
            words_fall_short(table->set, table->set->longest, table->digest.word_count));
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

/* Sets the variables for the file's first comment. gperf's stand-in leaves some of them empty. */
static void define_notice_variables(struct emitter *emitter, const char *input)
{
    const struct settings *settings = &emitter->set->settings;
    define_text(emitter, "version", FKSGEN_VERSION);
    define_text(emitter, "input",
                string_equal(input, "-") ? "standard input"
                                         : ctext_comment_string(path_base_name(input)));
    define_text(emitter, "settings", settings_lines(settings));
    define_text(emitter, "namespace", settings->cxx_namespace);
    define_text(emitter, "language", settings->is_constexpr ? "C++17" : "C++11");
    define_flag(emitter, "has_cxx17", settings->is_constexpr);
    define_flag(emitter, "has_namespace", settings->cxx_namespace != NULL);
    define_flag(emitter, "is_gperf", settings->is_stand_in);
    define_flag(emitter, "is_header", false);
    define_flag(emitter, "has_banner", false);
    define_flag(emitter, "has_checksum", false);
    define_text(emitter, "banner", NULL);
    define_text(emitter, "options", NULL);
    define_text(emitter, "checksum", NULL);
}

static void define_key_variables(struct emitter *emitter)
{
    const struct keyset *set = emitter->table->set;
    const bool is_utf16 = set->settings.is_utf16;
    define_flag(emitter, "has_strings", set->settings.key_type == KEY_STRING);
    define_flag(emitter, "is_utf16", is_utf16);
    define_flag(emitter, "has_keys", set->count > 0);
    define_name(emitter, "key_type",
                string_format("%s_t", settings_show(&set->settings, SETTING_KEY_TYPE)));
    define_name(emitter, "unit", is_utf16 ? "uint16_t" : "char");
    define_name(emitter, "any_unit", is_utf16 ? "uint16_t" : "char");
    define_name(emitter, "unit_at",
                !is_utf16               ? "kw_fks_byte"
                : emitter->is_constexpr ? "*"
                                        : "kw_fks_unit");
    define_name(emitter, "keep_unit", is_utf16 ? "; (void)kw_fks_unit" : "");
    define_name(emitter, "length_type", ctext_unsigned_type(set->longest));
    define_number(emitter, "rows", set->count);
    define_number(emitter, "shortest", set->shortest);
    define_number(emitter, "longest", set->longest);
    define_name(emitter, "min_length", emitter->is_clear ? "KW_MIN_LENGTH" : "$shortest");
    define_name(emitter, "max_length", emitter->is_clear ? "KW_MAX_LENGTH" : "$longest");
    define_name(emitter, "length_is_wrong",
                set->shortest == 0
                    ? string_format("len > %zu", set->longest)
                    : string_format("len < %zu || len > %zu", set->shortest, set->longest));
    define_name(emitter, "lookup_function",
                set->settings.key_type == KEY_STRING ? "int $lookup(const $any_unit *s, size_t len)"
                                                     : "int $lookup($key_type key)");
}

static void define_style_variables(struct emitter *emitter)
{
    const struct settings *settings = &emitter->set->settings;
    const bool has_flash = emitter->has_flash;
    const char *linkage = settings->goal == GOAL_SIZE ? "static" : "FKS_INLINE";
    define_flag(emitter, "is_clear", emitter->is_clear);
    define_flag(emitter, "is_plain", emitter->is_plain);
    define_flag(emitter, "is_standalone", emitter->names.naming != NAMING_RUNTIME);
    define_name(emitter, "const", emitter->const_word);
    define_name(emitter, "flash", has_flash ? "kw_fks_FLASH" : "");
    define_name(emitter, "read", has_flash ? "kw_fks_READ" : "");
    define_name(emitter, "lookup_linkage", linkage);
    define_name(emitter, "inner_linkage", linkage);
    define_flag(emitter, "reopens_namespace", false);
    define_text(emitter, "open_namespace", NULL);
}

void lookup_define(struct emitter *emitter, const char *input)
{
    const struct table *table = emitter->table;
    const struct keyset *set = emitter->set;
    const bool is_padded = table->lookup == LOOKUP_PADDED;
    define_flag(emitter, "has_lookup", emitter->has_lookup);
    define_flag(emitter, "is_padded", is_padded);
    define_flag(emitter, "reads_words", table->lookup == LOOKUP_WORDS);
    define_flag(emitter, "hides_types", false);
    define_flag(emitter, "has_guarded_loads", has_guarded_loads(emitter));
    define_flag(emitter, "needs_wide_int", !positions_fit(set, LEAST_LIMIT));
    define_text(emitter, "lookup_template", table->lookup_template);
    define_name(emitter, "lookup", is_padded ? "kw_fks_lookup_padded" : "kw_fks_lookup");
    define_rows(emitter, "capacity", print_capacity);
    define_notice_variables(emitter, input);
    define_key_variables(emitter);
    define_style_variables(emitter);
    buckets_define(emitter);
    reading_define(emitter);
    keys_define(emitter);
    lists_define(emitter);
    owners_define(emitter);
    positions_define(emitter);
    prefix_define(emitter);
    stored_define(emitter);
    word_define(emitter);
}
