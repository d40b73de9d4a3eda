/*
 * Sets the template variables of gperf's form of file. The user's C is copied under #line directives
 * that lead back to the input.
 */
#include "gperf/private.h"

static const struct gperf_context *context_of(const struct emitter *emitter)
{
    return emitter->context;
}

static const struct gperf_input *input_of(const struct emitter *emitter)
{
    return context_of(emitter)->input;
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

static void print_line_directive(struct text *out, size_t line, const char *name)
{
    if (!name)
        return;
    text_format(out, "#line %zu ", line);
    ctext_one_line_literal(out, name, strlen(name));
    text_char(out, '\n');
}

/* Makes the following lines count as the output's own again. */
static void leave_input(struct emitter *emitter)
{
    struct text *out = emitter->out;
    print_line_directive(out, count_lines(out->bytes, out->length) + 2,
                         context_of(emitter)->output_name);
}

void gperf_print_part(struct emitter *emitter, const struct passage *passage, size_t start,
                      size_t end)
{
    if (start == end)
        return;
    print_line_directive(emitter->out, passage->line + count_lines(passage->text, start),
                         context_of(emitter)->input_name);
    text_add(emitter->out, passage->text + start, end - start);
    text_put(emitter->out, passage->text[end - 1] == '\n' ? "" : "\n");
    leave_input(emitter);
}

static void print_passage(struct emitter *emitter, const struct passage *passage)
{
    if (passage->text)
        gperf_print_part(emitter, passage, 0, strlen(passage->text));
}

/*
 * Where each entry's keyword starts in the string pool of -P. A duplicate shares the member of its
 * first entry, unless it differs from that in case.
 */
static const size_t *pool_offsets(const struct gperf_input *input)
{
    size_t *offsets = mem_zeroed(input->entry_count, sizeof *offsets);
    for (size_t i = 0, size = 0, first = 0, position = 0; i < input->entry_count; i++) {
        const struct keyword *key = &input->entries[i];
        if (position < input->set.count && input->first_entries[position] == i)
            first = input->first_entries[position++];
        const bool shares =
            i > first && memcmp(key->text, input->entries[first].text, key->length) == 0;
        offsets[i] = shares ? offsets[first] : size;
        size += shares ? 0 : key->length + 1;
    }
    return offsets;
}

/* Some builds search the output for the pool's members, so they have gperf's form. */
static void print_pool(struct emitter *emitter, bool as_members)
{
    const struct gperf_input *input = input_of(emitter);
    const char *name = value(emitter, GPERF_POOL_NAME);
    const size_t *offsets = pool_offsets(input);
    for (size_t i = 0, size = 0; i < input->entry_count; i++) {
        if (offsets[i] < size)
            continue;
        text_put(emitter->out, "    ");
        if (as_members)
            text_format(emitter->out, "char %s_str%zu[sizeof(", name, i);
        ctext_octal_literal(emitter->out, input->entries[i].text, input->entries[i].length);
        text_put(emitter->out, as_members ? ")];\n" : ",\n");
        size += input->entries[i].length + 1;
    }
}

static void print_members(struct emitter *emitter)
{
    print_pool(emitter, true);
}

static void print_strings(struct emitter *emitter)
{
    print_pool(emitter, false);
}

static void define_pool(struct emitter *emitter)
{
    const char *name = value(emitter, GPERF_POOL_NAME);
    define_flag(emitter, "has_pool", has(emitter, GPERF_PIC));
    define_text(emitter, "pool", name);
    define_text(emitter, "pool_type", string_format("%s_t", name));
    define_text(emitter, "pool_object", string_format("%s_contents", name));
    define_rows(emitter, "pool_members", print_members);
    define_rows(emitter, "pool_strings", print_strings);
}

static void print_struct(struct emitter *emitter)
{
    print_passage(emitter, &input_of(emitter)->declaration);
}

static void print_trailer(struct emitter *emitter)
{
    print_passage(emitter, &input_of(emitter)->trailer);
}

/* A bare word list has several keywords to a line, as gperf's has. */
static void print_words(struct emitter *emitter)
{
    const struct gperf_input *input = input_of(emitter);
    for (size_t i = 0; i < input->entry_count; i++) {
        struct text item = {0};
        ctext_pointer(&item, input->entries[i].text, input->entries[i].length);
        text_char(&item, ',');
        rows_add_item(emitter->out, i, input->entry_count, text_finish(&item));
    }
}

static void print_entries(struct emitter *emitter)
{
    const struct gperf_input *input = input_of(emitter);
    struct text *out = emitter->out;
    const bool braced = input->entry_type != NULL, pic = has(emitter, GPERF_PIC);
    const size_t *offsets = pic ? pool_offsets(input) : NULL;
    for (size_t i = 0, next_line = 0; i < input->entry_count; i++) {
        const struct keyword *key = &input->entries[i];
        const struct passage *rest = &input->attributes[i];
        if (braced && rest->line != next_line)
            print_line_directive(out, rest->line, context_of(emitter)->input_name);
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
            rows_end_with_key(out, key);
        else
            text_char(out, '\n');
        next_line = rest->line + count_lines(out->bytes + start, out->length - start);
    }
    if (braced)
        leave_input(emitter);
}

static void print_first_entries(struct emitter *emitter)
{
    const struct gperf_input *input = input_of(emitter);
    rows_numbers(emitter, input->first_entries, input->set.count, (uint32_t)input->entry_count - 1);
}

static void print_entry_lengths(struct emitter *emitter)
{
    const struct gperf_input *input = input_of(emitter);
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
    const char *type = input_of(emitter)->entry_type;
    const bool has_const = !string_equal(value(emitter, GPERF_LANGUAGE), "KR-C");
    const bool readonly = has_const && has(emitter, GPERF_READONLY);
    const enum constness constness = readonly ? WITH_CONST : AS_WRITTEN;
    const char *string = has_const ? "const char *" : "char *";
    const char *element = type ? type : has(emitter, GPERF_PIC) ? "int" : string;
    define_text(emitter, "readonly", readonly ? "const" : "");
    define_text(emitter, "pool_const", has_const ? "const" : "");
    define_text(emitter, "string_type", string);
    define_text(emitter, "result_type", type ? ctext_declare(type, constness, "*") : string);
    define_text(emitter, "wordlist_declaration",
                ctext_declare(element, constness,
                              string_format("%s[]", value(emitter, GPERF_WORDLIST_NAME))));
    define_name(emitter, "first_entry_type",
                ctext_unsigned_type(input_of(emitter)->entry_count - 1));
}

static void add_names(struct emitter *emitter)
{
    static const char *const constants[] = {"total_keywords", "min_word_length", "max_word_length",
                                            "min_hash_value", "max_hash_value"};
    for (size_t i = 0; i < COUNT_OF(constants); i++)
        define_text(emitter, constants[i],
                    string_format("%s%s", value(emitter, GPERF_CONSTANTS_PREFIX),
                                  string_upper(constants[i])));
    define_text(emitter, "class_name", value(emitter, GPERF_CLASS_NAME));
    define_text(emitter, "hash_name", value(emitter, GPERF_HASH_NAME));
    define_text(emitter, "lookup_name", value(emitter, GPERF_LOOKUP_NAME));
    define_text(emitter, "length_table", value(emitter, GPERF_LENGTH_TABLE_NAME));
    define_text(emitter, "wordlist", value(emitter, GPERF_WORDLIST_NAME));
    define_text(emitter, "slot", value(emitter, GPERF_SLOT_NAME));
    /* These follow a type with no space between. */
    define_name(emitter, "str", "str");
    define_name(emitter, "nothing", "none");
    define_name(emitter, "keyword", "keyword");
}

/* As with gperf, text that is longer than any keyword is not read. The fastest lookup sees to that. */
static void add_lookup(struct emitter *emitter)
{
    const bool is_guarded = emitter->table->compares_by_loads;
    define_flag(emitter, "is_picked", emitter->table->form == FORM_PICKED);
    define_name(emitter, "guarded_lookup",
                is_guarded ? "kw_fks_lookup(str, len)"
                           : "len <= $longest ? kw_fks_lookup(str, len) : -1");
    if (is_guarded)
        define_name(emitter, "unit_at", "kw_fks_load1");
    if (emitter->table->least_length == 0)
        define_name(emitter, "length_bucket", "len");
}

/* If the input defines its own comparison, that may still reject a key which our lookup has found. */
static void add_comparison(struct emitter *emitter)
{
    const struct gperf_input *input = input_of(emitter);
    const char *function = gperf_comparison(&input->options);
    define_text(emitter, "comparison_macro",
                string_format("GPERF_CASE_%s", string_upper(function)));
    define_text(emitter, "comparison_function", string_format("gperf_case_%s", function));
    define_flag(emitter, "compares_length", !string_equal(function, "strcmp"));
    define_flag(emitter, "has_own_downcase", input->own_downcase);
    define_rows(emitter, "downcase_rows", print_downcase);
}

void gperf_begin(struct emitter *emitter, const struct gperf_input *input,
                 const struct table *table)
{
    struct gperf_context *context = mem_zeroed(1, sizeof *context);
    *context = (struct gperf_context){input, gperf_survey(input),
                                      .input_name = files_portable_name(input->options.input)};
    if (context->input_name)
        context->output_name = files_portable_name(gperf_value(&input->options, GPERF_OUTPUT));
    *emitter = emitter_for(table, NAMING_GUARDED);
    emitter->context = context;
    if (string_equal(emitter->names.prefix, "in_word_set"))
        emitter->names.prefix = "gperf"; /* which keeps the lines of most files short */
    if (table->form == FORM_PICKED)
        emitter->names.inline_words = "static"; /* which ANSI C has, and compilers still inline */
    lookup_define(emitter, input->options.input);
    const bool is_global = has(emitter, GPERF_GLOBAL), enumerates = has(emitter, GPERF_ENUM);
    const bool has_duplicates = input->entry_count > input->set.count;
    define_flag(emitter, "has_header", false);
    define_flag(emitter, "has_enum", false);
    define_flag(emitter, "is_global", is_global);
    define_flag(emitter, "has_enum_constants", enumerates);
    define_flag(emitter, "has_local_constants", enumerates && !is_global);
    define_flag(emitter, "has_length_table", is_global && has(emitter, GPERF_COMPARE_LENGTHS));
    define_flag(emitter, "has_struct", input->entry_type != NULL);
    define_flag(emitter, "has_duplicates", has_duplicates);
    define_flag(emitter, "includes_string_h", has(emitter, GPERF_INCLUDES));
    define_flag(emitter, "in_class", gperf_is_cxx(&input->options));
    define_name(emitter, "entry", has_duplicates ? "kw_fks_entry" : "");
    define_number(emitter, "entry_count", input->entry_count);
    define_number(emitter, "last_hash", input->entry_count - 1);
    define_rows(emitter, "struct", print_struct);
    define_rows(emitter, "trailer", print_trailer);
    define_rows(emitter, "entries",
                input->entry_type || has(emitter, GPERF_PIC) ? print_entries : print_words);
    define_rows(emitter, "first_entries", print_first_entries);
    define_rows(emitter, "entry_lengths", print_entry_lengths);
    add_types(emitter);
    add_names(emitter);
    add_lookup(emitter);
    add_comparison(emitter);
    define_pool(emitter);
    gperf_define_prologue(emitter);
}

size_t gperf_write(const struct gperf_input *input, const struct table *table, struct text *out)
{
    struct emitter emitter;
    gperf_begin(&emitter, input, table);
    template_write_file(&emitter, "gperf/file.c", out);
    return emitter.table_bytes;
}
