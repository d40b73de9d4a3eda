#include "write/gperf.h"

#include "base/cscan.h"
#include "base/mem.h"
#include "write/ctext.h"
#include "write/lookup.h"
#include "write/rows.h"

#include <string.h>

static const struct gperf_input *input_of(const struct emitter *emitter)
{
    return emitter->context;
}

static bool has(const struct emitter *emitter, enum gperf_option option)
{
    return gperf_has(&input_of(emitter)->options, option);
}

static const char *value(const struct emitter *emitter, enum gperf_option option)
{
    return gperf_value(&input_of(emitter)->options, option);
}

static size_t count_lines(const char *text, size_t length)
{
    size_t lines = 0;
    for (size_t i = 0; i < length; i++)
        lines += text[i] == '\n';
    return lines;
}

static void print_line_directive(struct text *out, size_t line, const char *path,
                                 const char *standard_name)
{
    const char *name = string_equal(path, "-") ? standard_name : path_base_name(path);
    text_format(out, "#line %zu ", line);
    ctext_one_line_literal(out, name, strlen(name));
    text_char(out, '\n');
}

static void enter_input(struct emitter *emitter, size_t line)
{
    print_line_directive(emitter->out, line, input_of(emitter)->options.input, "<stdin>");
}

static void leave_input(struct emitter *emitter)
{
    struct text *out = emitter->out;
    print_line_directive(out, count_lines(out->bytes, out->length) + 2,
                         value(emitter, GPERF_OUTPUT), "<stdout>");
}

static void print_passage(struct emitter *emitter, const char *text, size_t length, size_t line)
{
    if (length == 0)
        return;
    enter_input(emitter, line);
    text_add(emitter->out, text, length);
    text_put(emitter->out, text[length - 1] == '\n' ? "" : "\n");
    leave_input(emitter);
}

static void print_whole(struct emitter *emitter, const struct passage *passage)
{
    if (passage->text)
        print_passage(emitter, passage->text, strlen(passage->text), passage->line);
}

/*
 * The system headers must follow the prologue's config.h or _GNU_SOURCE,
 * yet precede a namespace that the prologue leaves open.
 */
static void print_prologue(struct emitter *emitter)
{
    const struct passage *prologue = &input_of(emitter)->prologue;
    const char *text = prologue->text ? prologue->text : "";
    const size_t split = cscan_file_scope_end(text);
    print_passage(emitter, text, split, prologue->line);
    template_render(emitter, "gperf/includes.c");
    print_passage(emitter, text + split, strlen(text + split),
                  prologue->line + count_lines(text, split));
}

static void print_struct(struct emitter *emitter)
{
    print_whole(emitter, &input_of(emitter)->declaration);
}

static void print_trailer(struct emitter *emitter)
{
    print_whole(emitter, &input_of(emitter)->trailer);
}

static void print_entries(struct emitter *emitter)
{
    const struct gperf_input *input = input_of(emitter);
    struct text *out = emitter->out;
    const bool braced = input->entry_type != NULL, pic = has(emitter, GPERF_PIC);
    for (size_t i = 0, offset = 0, next_line = 0; i < input->entry_count; i++) {
        const struct keyword *key = &input->entries[i];
        const struct passage *rest = &input->attributes[i];
        if (braced && rest->line != next_line)
            enter_input(emitter, rest->line);
        const size_t start = out->length;
        text_put(out, braced ? "    {" : "    ");
        if (pic)
            text_number(out, offset, 0);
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
        offset += key->length + 1;
        next_line = rest->line + count_lines(out->bytes + start, out->length - start);
    }
    if (braced)
        leave_input(emitter);
}

static const char *pool_object(const struct emitter *emitter)
{
    return string_format("%s_contents", value(emitter, GPERF_POOL_NAME));
}

static void print_pool(struct emitter *emitter)
{
    const struct gperf_input *input = input_of(emitter);
    const struct key_text text = {input->entries, NULL, input->entry_count, true, 0};
    rows_text(emitter->out, pool_object(emitter), &text);
}

static void print_first_entries(struct emitter *emitter)
{
    const struct gperf_input *input = input_of(emitter);
    emitter->table_bytes += rows_numbers(emitter->out, input->first_entries, input->set.count,
                                         (uint32_t)input->entry_count - 1);
}

static void print_entry_lengths(struct emitter *emitter)
{
    const struct gperf_input *input = input_of(emitter);
    uint32_t *lengths = mem_zeroed(input->entry_count, sizeof *lengths);
    for (size_t i = 0; i < input->entry_count; i++)
        lengths[i] = input->entries[i].length;
    rows_numbers(emitter->out, lengths, input->entry_count, (uint32_t)input->set.longest);
}

/* gperf's KR-C has no const anywhere, and callers declare the lookup to match. */
static void add_signatures(struct emitter *emitter)
{
    const char *language = value(emitter, GPERF_LANGUAGE), *type = input_of(emitter)->entry_type;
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
             : pic ? string_format("%s%s + %s[", has_const ? "" : "(char *)", pool, wordlist)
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
    gap_text(emitter, "pool_name", value(emitter, GPERF_POOL_NAME));
    gap_text(emitter, "pool_object", pool_object(emitter));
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

static void choose_parts(struct emitter *emitter)
{
    const struct gperf_input *input = input_of(emitter);
    const bool global = has(emitter, GPERF_GLOBAL), enumerates = has(emitter, GPERF_ENUM);
    const bool duplicates = input->entry_count > input->set.count;
    if (has(emitter, GPERF_INCLUDES))
        template_choose(emitter, "library", "gperf/string_h.c");
    template_choose(emitter, global || !enumerates ? "declarations" : "locals",
                    enumerates ? "gperf/enum.c" : "gperf/macros.c");
    template_choose(emitter, "declarations", "file/padding.h");
    template_choose(emitter, "declarations", "file/ascii.c");
    lookup_choose(emitter, CALLER_BRANCHES);
    gap_code(emitter, "entry_index", "%s", duplicates ? "kw_fks_entries[i]" : "i");
    if (duplicates)
        template_choose(emitter, "interface", "gperf/duplicates.c");
    if (has(emitter, GPERF_PIC))
        template_choose(emitter, "interface", "gperf/pool.c");
    template_choose(emitter, global ? "interface" : "locals", "gperf/wordlist.c");
    if (global && has(emitter, GPERF_COMPARE_LENGTHS))
        template_choose(emitter, "interface", "gperf/length_table.c");
    if (string_equal(value(emitter, GPERF_LANGUAGE), "C++"))
        template_choose(emitter, "interface", "gperf/class.c");
}

size_t gperf_write(const struct gperf_input *input, const struct table *table, struct text *out)
{
    struct emitter emitter;
    lookup_begin(&emitter, table, input->options.input, NAMING_GUARDED);
    emitter.context = input;
    gap_text(&emitter, "options", lookup_settings_lines(&input->set.settings));
    gap_number(&emitter, "entry_count", input->entry_count);
    gap_number(&emitter, "last_hash", input->entry_count - 1);
    gap_code(&emitter, "entry_index_type", "%s",
             ctext_index_type((uint32_t)input->entry_count - 1));
    gap_block(&emitter, "prologue", print_prologue);
    gap_block(&emitter, "struct", print_struct);
    gap_block(&emitter, "trailer", print_trailer);
    gap_block(&emitter, "entries", print_entries);
    gap_block(&emitter, "string_pool", print_pool);
    gap_block(&emitter, "first_entries", print_first_entries);
    gap_block(&emitter, "entry_lengths", print_entry_lengths);
    add_names(&emitter);
    add_signatures(&emitter);
    add_screen(&emitter);
    choose_parts(&emitter);
    template_write_file(&emitter, "gperf/file.c", out);
    return emitter.table_bytes;
}
