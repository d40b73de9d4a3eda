#include "gperf/write.h"
#include "base/base.h"
#include "c/ctext.h"
#include "gperf/needs.h"
#include "gperf/passage.h"
#include "gperf/pool.h"
#include "gperf/prologue.h"
#include "write/write.h"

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
        else if (braced)
            ctext_literal(out, key->text, key->length, "");
        else
            ctext_pointer(out, key->text, key->length);
        if (braced && rest->text[strspn(rest->text, " \t")] != '\0') {
            text_char(out, ',');
            ctext_code(out, rest->text);
        }
        text_put(out, braced ? "}," : ",");
        if (pic)
            rows_end_with_key(out, key);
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
    rows_numbers(emitter, input->first_entries, input->set.count, (uint32_t)input->entry_count - 1);
}

static void print_entry_lengths(struct emitter *emitter)
{
    const struct gperf_input *input = gperf_input_of(emitter);
    uint32_t *lengths = mem_zeroed(input->entry_count, sizeof *lengths);
    for (size_t i = 0; i < input->entry_count; i++)
        lengths[i] = input->entries[i].length;
    rows_own_numbers(emitter, lengths, input->entry_count, (uint32_t)input->set.longest);
}

static void print_downcase(struct emitter *emitter)
{
    enum { PER_LINE = 16 };
    for (unsigned start = 0; start <= UINT8_MAX; start += PER_LINE) {
        char lowered[PER_LINE];
        for (unsigned i = 0; i < PER_LINE; i++)
            lowered[i] = char_lower((char)(start + i));
        text_put(emitter->out, "    ");
        ctext_one_line_literal(emitter->out, lowered, PER_LINE);
        text_put(emitter->out, " \\\n");
    }
}

/* gperf's KR-C has no const anywhere, and callers declare the lookup to match. */
static void add_types(struct emitter *emitter)
{
    const char *type = gperf_input_of(emitter)->entry_type;
    const bool has_const = !string_equal(value(emitter, GPERF_LANGUAGE), "KR-C");
    const bool readonly = has_const && has(emitter, GPERF_READONLY);
    const enum constness constness = readonly ? WITH_CONST : AS_WRITTEN;
    const char *string = has_const ? "const char *" : "char *";
    const char *element = type ? type : has(emitter, GPERF_PIC) ? "int" : string;
    gap_text(emitter, "readonly", readonly ? "const" : "");
    gap_text(emitter, "pool_const", has_const ? "const" : "");
    gap_text(emitter, "string_type", string);
    gap_text(emitter, "result_type", type ? ctext_declare(type, constness, "*") : string);
    gap_text(emitter, "wordlist_declaration",
             ctext_declare(element, constness,
                           string_format("%s[]", value(emitter, GPERF_WORDLIST_NAME))));
    gap_name(emitter, "first_entry_type",
             ctext_unsigned_type(gperf_input_of(emitter)->entry_count - 1));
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
    gap_text(emitter, "lookup_name", value(emitter, GPERF_LOOKUP_NAME));
    gap_text(emitter, "length_table", value(emitter, GPERF_LENGTH_TABLE_NAME));
    gap_text(emitter, "wordlist", value(emitter, GPERF_WORDLIST_NAME));
    gap_text(emitter, "slot", value(emitter, GPERF_SLOT_NAME));
    /* These follow a type with no space between. */
    gap_name(emitter, "str", "str");
    gap_name(emitter, "keyword", "keyword");
}

/* Where every keyword starts with one byte, that byte alone turns most strangers away. */
static void add_short_cuts(struct emitter *emitter)
{
    const struct keyset *set = emitter->set;
    const char first = set->keys[0].text[0];
    bool is_common =
        !set->settings.ignore_case && set->shortest > 0 && set->settings.goal == GOAL_SPEED;
    for (size_t i = 1; i < set->count && is_common; i++)
        is_common = set->keys[i].text[0] == first;
    gap_flag(emitter, "has_common_first_byte", is_common);
    gap_text(emitter, "other_byte", first == '\0' ? "\"?\"" : "\"\"");
    if (emitter->table->least_length == 0) /* a longer text never reaches the lookup */
        gap_name(emitter, "length_bucket", "len");
    gap_text(emitter, "first_byte", string_format("0x%02x", (unsigned char)first));
}

/* The user's own comparison gets to turn down a key that ours has found. */
static void add_comparison(struct emitter *emitter)
{
    const struct gperf_input *input = gperf_input_of(emitter);
    const char *function = gperf_comparison(&input->options);
    gap_text(emitter, "comparison_macro", string_format("GPERF_CASE_%s", string_upper(function)));
    gap_text(emitter, "comparison_function", string_format("gperf_case_%s", function));
    gap_flag(emitter, "compares_length", !string_equal(function, "strcmp"));
    gap_flag(emitter, "has_own_downcase", input->own_downcase);
    gap_flag(emitter, "defines_downcase", !gperf_declares(input, "gperf_downcase"));
    gap_rows(emitter, "downcase_rows", print_downcase);
}

void gperf_begin(struct emitter *emitter, const struct gperf_input *input,
                 const struct table *table)
{
    struct gperf_context *context = mem_zeroed(1, sizeof *context);
    *context = gperf_context_for(input);
    lookup_begin(emitter, table, input->options.input,
                 gperf_has_code(input) ? NAMING_GUARDED : NAMING_TYPELESS);
    emitter->context = context;
    if (string_equal(emitter->names.prefix, "in_word_set"))
        emitter->names.prefix = "gperf"; /* which keeps the lines of most files short */
    const bool is_global = has(emitter, GPERF_GLOBAL), enumerates = has(emitter, GPERF_ENUM);
    const bool has_duplicates = input->entry_count > input->set.count;
    gap_flag(emitter, "has_user_code", gperf_has_code(input));
    gap_flag(emitter, "has_header", false);
    gap_flag(emitter, "has_enum", false);
    gap_flag(emitter, "is_global", is_global);
    gap_flag(emitter, "has_enum_constants", enumerates);
    gap_flag(emitter, "has_local_constants", enumerates && !is_global);
    gap_flag(emitter, "has_length_table", is_global && has(emitter, GPERF_COMPARE_LENGTHS));
    gap_flag(emitter, "has_struct", input->entry_type != NULL);
    gap_flag(emitter, "has_duplicates", has_duplicates);
    gap_flag(emitter, "includes_string_h", has(emitter, GPERF_INCLUDES));
    gap_flag(emitter, "in_class", string_equal(value(emitter, GPERF_LANGUAGE), "C++"));
    gap_name(emitter, "entry", has_duplicates ? "kw_fks_entry" : "");
    gap_number(emitter, "entry_count", input->entry_count);
    gap_number(emitter, "last_hash", input->entry_count - 1);
    gap_rows(emitter, "struct", print_struct);
    gap_rows(emitter, "trailer", print_trailer);
    gap_rows(emitter, "entries", print_entries);
    gap_rows(emitter, "first_entries", print_first_entries);
    gap_rows(emitter, "entry_lengths", print_entry_lengths);
    add_types(emitter);
    add_names(emitter);
    add_short_cuts(emitter);
    add_comparison(emitter);
    gperf_add_pool_gaps(emitter);
    gperf_add_prologue_gaps(emitter);
}

size_t gperf_write(const struct gperf_input *input, const struct table *table, struct text *out)
{
    struct emitter emitter;
    gperf_begin(&emitter, input, table);
    template_write_file(&emitter, "gperf/file.c", out);
    return emitter.table_bytes;
}
