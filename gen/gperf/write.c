#include "gperf/write.h"

#include "base/mem.h"
#include "gperf/passage.h"
#include "gperf/pool.h"
#include "gperf/prologue.h"
#include "write/ctext.h"
#include "write/lookup.h"
#include "write/rows.h"

#include <string.h>

static bool has(const struct emitter *emitter, enum gperf_option option)
{
    return gperf_has(&gperf_input_of(emitter)->options, option);
}

static const char *value(const struct emitter *emitter, enum gperf_option option)
{
    return gperf_value(&gperf_input_of(emitter)->options, option);
}

static void print_struct(struct emitter *emitter)
{
    gperf_print_passage(emitter, &gperf_input_of(emitter)->declaration);
}

static void print_trailer(struct emitter *emitter)
{
    gperf_print_passage(emitter, &gperf_input_of(emitter)->trailer);
}

static void print_entries(struct emitter *emitter)
{
    const struct gperf_input *input = gperf_input_of(emitter);
    struct text *out = emitter->out;
    const bool braced = input->entry_type != NULL, pic = has(emitter, GPERF_PIC);
    const size_t *offsets = pic ? gperf_pool_offsets(input) : NULL;
    for (size_t i = 0, next_line = 0; i < input->entry_count; i++) {
        const struct keyword *key = &input->entries[i];
        const struct passage *rest = &input->attributes[i];
        if (braced && rest->line != next_line)
            gperf_enter_input(emitter, rest->line);
        const size_t start = out->length;
        text_put(out, braced ? "    {" : "    ");
        if (pic)
            text_number(out, offsets[i], 0);
        else
            ctext_literal(out, key->text, key->length, "");
        if (braced && rest->text[strspn(rest->text, " \t")] != '\0') {
            text_char(out, ',');
            ctext_code(out, rest->text);
        }
        text_put(out, braced ? "}," : ",");
        if (pic)
            rows_end_with_key(out, (int64_t)i, key);
        else
            text_char(out, '\n');
        next_line = rest->line + gperf_count_lines(out->bytes + start, out->length - start);
    }
    if (braced)
        gperf_leave_input(emitter);
}

static void print_first_entries(struct emitter *emitter)
{
    const struct gperf_input *input = gperf_input_of(emitter);
    emitter->table_bytes += rows_numbers(emitter->out, input->first_entries, input->set.count,
                                         (uint32_t)input->entry_count - 1);
}

static void print_entry_lengths(struct emitter *emitter)
{
    const struct gperf_input *input = gperf_input_of(emitter);
    uint32_t *lengths = mem_zeroed(input->entry_count, sizeof *lengths);
    for (size_t i = 0; i < input->entry_count; i++)
        lengths[i] = input->entries[i].length;
    rows_numbers(emitter->out, lengths, input->entry_count, (uint32_t)input->set.longest);
}

/* gperf's KR-C has no const anywhere, and callers declare the lookup to match. */
static void add_signatures(struct emitter *emitter)
{
    const char *language = value(emitter, GPERF_LANGUAGE),
               *type = gperf_input_of(emitter)->entry_type;
    const bool in_class = string_equal(language, "C++"),
               has_const = !string_equal(language, "KR-C");
    const bool readonly = has_const && has(emitter, GPERF_READONLY);
    const char *string = has_const ? "const char *" : "char *";
    const char *result = type ? string_format("%s%s *", readonly ? "const " : "", type) : string;
    const char *scope = in_class ? string_format("%s::", value(emitter, GPERF_CLASS_NAME)) : "";
    const char *element = type ? type : has(emitter, GPERF_PIC) ? "int" : string;
    const char *wordlist = value(emitter, GPERF_WORDLIST_NAME),
               *pool = value(emitter, GPERF_POOL_NAME);
    const bool pic = has(emitter, GPERF_PIC);

    gap_text(emitter, "readonly", readonly ? "const" : "");
    gap_text(emitter, "string_type", string);
    gap_code(emitter, "str", "str");
    gap_text(emitter, "result_type", result);
    gap_text(emitter, "lookup_name", value(emitter, GPERF_LOOKUP_NAME));
    gap_text(emitter, "lookup_function",
             string_format("%s%s", scope, value(emitter, GPERF_LOOKUP_NAME)));
    gap_text(emitter, "entry_start",
             type  ? string_format("&%s[", wordlist)
             : pic ? string_format("%s + %s[", pool, wordlist)
                   : string_format("%s[", wordlist));
    gap_text(emitter, "pool_use", type && pic ? string_format("(void)%s;", pool) : "");
    gap_code(emitter, "hash_linkage", "%s", in_class ? "inline" : "FKS_STATIC");
    gap_text(emitter, "hash_function",
             string_format("%s%s", scope, value(emitter, GPERF_HASH_NAME)));
    gap_text(emitter, "wordlist_declaration",
             ctext_declare(element, readonly ? WITH_CONST : AS_WRITTEN,
                           string_format("%s[]", value(emitter, GPERF_WORDLIST_NAME))));
}

static void add_names(struct emitter *emitter)
{
    static const char *const constants[] = {"total_keywords", "min_word_length", "max_word_length",
                                            "min_hash_value", "max_hash_value"};
    for (size_t i = 0; i < COUNT_OF(constants); i++)
        gap_text(emitter, constants[i],
                 string_format("%s%s", value(emitter, GPERF_CONSTANTS_PREFIX),
                               string_upper(constants[i])));
    gap_text(emitter, "class_name", value(emitter, GPERF_CLASS_NAME));
    gap_text(emitter, "hash_name", value(emitter, GPERF_HASH_NAME));
    gap_text(emitter, "length_table_name", value(emitter, GPERF_LENGTH_TABLE_NAME));
}

/* Where every keyword starts with one byte, that byte alone turns most strangers away. */
static void add_screen(struct emitter *emitter)
{
    const struct keyset *set = emitter->set;
    const char first = set->keys[0].text[0];
    bool is_common = !set->settings.ignore_case && set->shortest > 0;
    for (size_t i = 1; i < set->count && is_common; i++)
        is_common = set->keys[i].text[0] == first;
    if (is_common)
        gap_code(emitter, "screened_lookup",
                 "len > 0 && (*str & 0xff) == 0x%02x ? $lookup(str, len) : -1",
                 (unsigned char)first);
    else
        gap_code(emitter, "screened_lookup", "$lookup(str, len)");
}

/* The user's own comparison gets to turn down a key that ours has found. */
static void choose_checks(struct emitter *emitter)
{
    const struct gperf_input *input = gperf_input_of(emitter);
    const char *function = gperf_comparison(&input->options);
    const bool pic = has(emitter, GPERF_PIC), takes_length = !string_equal(function, "strcmp");
    gap_text(emitter, "word_start",
             string_format("%s%s%s[", pic ? value(emitter, GPERF_POOL_NAME) : "", pic ? " + " : "",
                           value(emitter, GPERF_WORDLIST_NAME)));
    gap_text(emitter, "word_end",
             input->entry_type ? string_format("].%s", value(emitter, GPERF_SLOT_NAME)) : "]");
    gap_code(emitter, "keyword", "$word_start$entry_index$word_end");
    gap_text(emitter, "comparison_macro", string_format("GPERF_CASE_%s", string_upper(function)));
    gap_text(emitter, "comparison_function", string_format("gperf_case_%s", function));
    gap_code(emitter, "comparison_arguments", "str, $keyword%s", takes_length ? ", len" : "");
    gap_text(emitter, "downcase_macro", "GPERF_DOWNCASE");
    gap_text(emitter, "downcase_table", "gperf_downcase");
    if (input->own_comparison)
        template_choose(emitter, "checks", "gperf/own_comparison.c");
    if (input->own_downcase)
        template_choose(emitter, "checks", "gperf/own_downcase.c");
}

static void choose_parts(struct emitter *emitter)
{
    const struct gperf_input *input = gperf_input_of(emitter);
    const bool global = has(emitter, GPERF_GLOBAL), enumerates = has(emitter, GPERF_ENUM);
    const bool duplicates = input->entry_count > input->set.count;
    if (has(emitter, GPERF_INCLUDES))
        template_choose(emitter, "library", "gperf/string_h.c");
    template_choose(emitter, global || !enumerates ? "declarations" : "locals",
                    enumerates ? "gperf/enum.c" : "gperf/macros.c");
    template_choose(emitter, "declarations", "file/padding.h");
    template_choose(emitter, "ascii", "file/ascii.c");
    template_choose(emitter, "declarations", "gperf/null.c");
    lookup_choose(emitter, CALLER_BRANCHES);
    gap_code(emitter, "entry_index", "%s", duplicates ? "kw_fks_entries[i]" : "i");
    if (duplicates)
        template_choose(emitter, "interface", "gperf/duplicates.c");
    if (has(emitter, GPERF_PIC))
        gperf_choose_pool(emitter);
    template_choose(emitter, global ? "interface" : "locals", "gperf/wordlist.c");
    if (global && has(emitter, GPERF_COMPARE_LENGTHS))
        template_choose(emitter, "interface", "gperf/length_table.c");
    if (string_equal(value(emitter, GPERF_LANGUAGE), "C++"))
        template_choose(emitter, "interface", "gperf/class.c");
}

size_t gperf_write(const struct gperf_input *input, const struct table *table, struct text *out)
{
    const struct gperf_context context = gperf_context_for(input);
    struct emitter emitter;
    lookup_begin(&emitter, table, input->options.input, NAMING_GUARDED);
    emitter.context = &context;
    gap_text(&emitter, "options", lookup_settings_lines(&input->set.settings));
    gap_number(&emitter, "entry_count", input->entry_count);
    gap_number(&emitter, "last_hash", input->entry_count - 1);
    gap_code(&emitter, "entry_index_type", "%s", ctext_unsigned_type(input->entry_count - 1));
    gap_block(&emitter, "prologue", gperf_print_prologue);
    gap_block(&emitter, "struct", print_struct);
    gap_block(&emitter, "trailer", print_trailer);
    gap_block(&emitter, "entries", print_entries);
    gap_block(&emitter, "first_entries", print_first_entries);
    gap_block(&emitter, "entry_lengths", print_entry_lengths);
    add_names(&emitter);
    add_signatures(&emitter);
    add_screen(&emitter);
    choose_parts(&emitter);
    choose_checks(&emitter);
    template_write_file(&emitter, "gperf/file.c", out);
    return emitter.table_bytes;
}
