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
    ctext_one_line_literal(out, name);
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
 * The runtime includes system headers, so it must follow the prologue's config.h or _GNU_SOURCE,
 * yet precede a namespace that the prologue leaves open.
 */
static void print_prologue(struct emitter *emitter)
{
    const struct passage *prologue = &input_of(emitter)->prologue;
    const char *text = prologue->text ? prologue->text : "";
    const size_t split = cscan_file_scope_end(text);
    print_passage(emitter, text, split, prologue->line);
    text_format(emitter->out, "\n%s\n", template_text("fks.h"));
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
            rows_end_with_key(out, i, key);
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
    rows_text(emitter->out, pool_object(emitter), input->entries, input->entry_count);
}

static void print_first_entries(struct emitter *emitter)
{
    const struct gperf_input *input = input_of(emitter);
    lookup_count_bytes(emitter, rows_numbers(emitter->out, input->first_entries, input->set.count,
                                             (uint32_t)input->entry_count - 1));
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
    const char *parameters = string_format("%sstr, size_t len", string);
    const char *lookup = string_format("%s(%s)", value(emitter, GPERF_LOOKUP_NAME), parameters);

    gap_flag(emitter, "class", in_class);
    gap_text(emitter, "readonly", readonly ? "const" : "");
    gap_text(emitter, "pool_cast", has_const ? "" : "(char *)");
    gap_text(emitter, "lookup_prototype", string_format("%s%s", result, lookup));
    gap_text(emitter, "lookup_definition", string_format("%s%s%s", result, scope, lookup));

    gap_text(emitter, "hash_linkage", in_class ? "inline" : "FKS_STATIC");
    gap_text(emitter, "hash_function",
             string_format("%s%s", scope, value(emitter, GPERF_HASH_NAME)));
    gap_text(emitter, "hash_parameters", parameters);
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
    gap_text(emitter, "wordlist_name", value(emitter, GPERF_WORDLIST_NAME));
    gap_text(emitter, "length_table_name", value(emitter, GPERF_LENGTH_TABLE_NAME));
    gap_text(emitter, "pool_name", value(emitter, GPERF_POOL_NAME));
    gap_text(emitter, "pool_object", pool_object(emitter));
}

size_t gperf_write(const struct gperf_input *input, const struct table *table, struct text *out)
{
    struct emitter emitter;
    lookup_begin(&emitter, table, input->options.input);
    emitter.context = input;
    emitter.out = out;
    const bool global = has(&emitter, GPERF_GLOBAL), enumerates = has(&emitter, GPERF_ENUM);
    gap_text(&emitter, "banner", "");
    gap_text(&emitter, "options",
             string_format(" * It has the interface of GNU gperf's output. Settings: layout fks,\n"
                           " * family carter-wegman, optimize speed, ignore_case %s, seed 0\n",
                           setting_choices[SETTING_IGNORE_CASE][input->set.settings.ignore_case]));
    gap_flag(&emitter, "global", global);
    gap_flag(&emitter, "enum", enumerates);
    gap_flag(&emitter, "global_constants", global || !enumerates);
    gap_flag(&emitter, "length_table", global && has(&emitter, GPERF_COMPARE_LENGTHS));
    gap_flag(&emitter, "includes", has(&emitter, GPERF_INCLUDES));
    gap_flag(&emitter, "pic", has(&emitter, GPERF_PIC));
    gap_flag(&emitter, "struct_type", input->entry_type != NULL);
    gap_flag(&emitter, "duplicates", input->entry_count > input->set.count);
    gap_number(&emitter, "entry_count", input->entry_count);
    gap_number(&emitter, "last_hash", input->entry_count - 1);
    gap_text(&emitter, "entry_index_type", ctext_unsigned_type(input->entry_count - 1));
    gap_block(&emitter, "prologue", print_prologue);
    gap_block(&emitter, "struct", print_struct);
    gap_block(&emitter, "trailer", print_trailer);
    gap_block(&emitter, "entries", print_entries);
    gap_block(&emitter, "pool", print_pool);
    gap_block(&emitter, "first_entries", print_first_entries);
    gap_block(&emitter, "entry_lengths", print_entry_lengths);
    add_names(&emitter);
    add_signatures(&emitter);
    template_render(&emitter, "gperf.c");
    return emitter.table_bytes;
}
