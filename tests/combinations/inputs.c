/*
 * inputs FIRST LAST: writes, for each table N of that range, the input tN.yaml and the public
 * symbols that it must define, tN.symbols. It prints each table's name and options.
 * It also writes subjects.c, which adapts all of them to the driver, and apart.c, which holds the
 * sources of those that subjects.c knows only by their header.
 */
#include "model.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

static const char *const key_types[] = {"string", "uint32", "uint64", "int32", "int64"};
static const char *const function_names[] = {
    "lookup",   "lookup_padded", "key",       "value",      "find",        "value_at",
    "find_at",  "position_of",   "candidate", "lookup_str", "word_length", "scan",
    "scan_str", "scan_padded",   "prefix",    "prefix_str"};

static FILE *create(const char *path)
{
    FILE *file = fopen(path, "w");
    if (!file) {
        perror(path);
        exit(1);
    }
    return file;
}

static FILE *create_for(uint32_t number, const char *suffix)
{
    char path[32];
    snprintf(path, sizeof path, "t%" PRIu32 ".%s", number, suffix);
    return create(path);
}

static void write_binary(FILE *out, const struct written *spelling)
{
    static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    fputs("!!binary ", out);
    for (size_t i = 0; i < spelling->length; i += 3) {
        const size_t rest = spelling->length - i;
        uint32_t bits = 0;
        for (size_t j = 0; j < 3; j++)
            bits = bits << 8 | (j < rest ? (unsigned char)spelling->bytes[i + j] : 0U);
        for (size_t j = 0; j < 4; j++)
            fputc(j <= rest ? digits[bits >> (18 - 6 * j) & 63] : '=', out);
    }
}

static void write_spelling(FILE *out, const struct model *model, const struct spelling *spelling)
{
    const struct written written = model_write(model, spelling);
    bool is_text = true;
    for (size_t i = 0; i < spelling->length; i++) {
        const unsigned char byte = (unsigned char)spelling->bytes[i];
        is_text = is_text && byte >= ' ' && byte <= '~' && byte != '\'';
    }
    if (model->key_type >= INT32)
        fprintf(out, "%" PRId64, (int64_t)spelling->number);
    else if (model->key_type != STRING)
        fprintf(out, "%" PRIu64, spelling->number);
    else if (is_text)
        fprintf(out, "'%s'", spelling->bytes);
    else
        write_binary(out, &written);
}

static void write_value(FILE *out, enum value_type type, enum condition condition, int number)
{
    static const char *const wrappers[] = {"", "ONLY_ON_SIDE_0", "ONLY_ON_SIDE_1"};
    if (type == STRING_VALUE)
        fprintf(out, "'%d'", number);
    else if (type == STRUCT_VALUE)
        fprintf(out, "'{%s(%d), %d}'", wrappers[condition], number, 2 * number);
    else
        fprintf(out, "%s(%d)", wrappers[condition], number);
}

static void write_keyword(FILE *out, const struct model *model, size_t index)
{
    static const char *const conditions[][2] = {
        [ON_SIDE_0] = {"!SIDE", "defined(ONLY_ON_SIDE_0) // a comment"},
        [ON_SIDE_1] = {"SIDE == 1 || SIDE == 2", "defined(SIDE) && SIDE /* a comment */"}};
    const struct keyword *keyword = &model->keywords[index];
    const struct spelling *spellings = &model->spellings[keyword->first_spelling];
    fputs("  - {key: ", out);
    write_spelling(out, model, spellings);
    for (size_t i = 1; i < keyword->spelling_count; i++) {
        fputs(i == 1 ? ", aliases: [" : ", ", out);
        write_spelling(out, model, &spellings[i]);
    }
    fputs(keyword->spelling_count > 1 ? "]" : "", out);
    if (keyword->condition != ALWAYS)
        fprintf(out, ", when: '%s'", conditions[keyword->condition][index % 2]);
    if (model->has_enum)
        fprintf(out, ", id: K%zu", index);
    if (model->value_type != NO_VALUE && !keyword->omits_value) {
        fputs(", value: ", out);
        write_value(out, model->value_type, keyword->condition, (int)index + 1);
    }
    if (model->has_fields) {
        fputs(", rank: ", out);
        write_value(out, STRUCT_VALUE, keyword->condition, (int)index + 1);
        fputs(index % 2 ? ", parity: odd" : "", out);
    }
    fputs("}\n", out);
}

/* The header tN.numbers.h has a name for each of the two numbers. */
static void write_numbering(FILE *out, const struct model *model, uint32_t number)
{
    FILE *header = create_for(number, "numbers.h");
    fprintf(header, "#ifndef FIRST_OF_%" PRIu32 "\n", number);
    fprintf(header, "#define FIRST_OF_%" PRIu32 " %" PRId64 " + 0\n", number,
            model->first_position);
    fprintf(header, "enum { NONE_OF_%" PRIu32 " = %" PRId64 " };\n#endif\n", number,
            model->not_found);
    fclose(header);

    fprintf(out, "%s: [values.h, t%" PRIu32 ".numbers.h]\n",
            model->lists_headers ? "headers" : "includes", number);
    if (model->names_first_position)
        fprintf(out, "first_position: FIRST_OF_%" PRIu32 "\n", number);
    else if (model->has_first_position)
        fprintf(out, "first_position: %" PRId64 "\n", model->first_position);
    if (model->names_not_found)
        fprintf(out, "not_found: NONE_OF_%" PRIu32 "\n", number);
    else if (model->has_not_found)
        fprintf(out, "not_found: %" PRId64 "\n", model->not_found);
}

static void write_settings(FILE *out, const struct model *model)
{
    static const char *const layouts[] = {"fks", "flat", "classic", "direct"};
    static const char *const goals[] = {"speed", "size", "clarity"};
    static const char *const value_types[] = {NULL, "int", "string", "struct pair"};
    static const char *const words[] = {"", "word: [a-z, '-']\n", "word: [' -~', non-ascii]\n"};
    fprintf(out, "key_type: %s\nlayout: %s\n%s",
            model->is_utf16 ? "utf16" : key_types[model->key_type], layouts[model->layout],
            model_has_words(model) ? words[model->word] : "");
    fputs(model->has_word_start ? "word_start: [a-m, '<']\n" : "", out);
    fputs(model->has_whole_words ? "whole_words: true\n" : "", out);
    fputs(model->multiply_shift ? "family: multiply-shift\n" : "", out);
    fprintf(out, "optimize: %s\n", goals[model->goal]);
    fputs(model->random_level_one ? "level_one: random\n" : "", out);
    fputs(model->ignore_case ? "ignore_case: true\n" : "", out);
    fputs(model->hides_arrays ? "arrays: false\n" : "", out);
    fputs(model->is_constexpr ? "#constexpr: true\n" : "", out);
    fputs(model->has_enum ? "enum: true\n" : "", out);
    if (model->has_fields)
        fputs("fields:\n  - {name: rank, type: struct pair}\n"
              "  - {name: parity, type: string, default: even}\n",
              out);
    if (model->value_type != NO_VALUE)
        fprintf(out, "value_type: %s\n", value_types[model->value_type]);
    if (model->has_default) {
        fputs("default: ", out);
        write_value(out, model->value_type, ALWAYS, DEFAULT_VALUE);
        fputs("\n", out);
    }
    fputs(model->lists_functions ? "functions:\n" : "", out);
    for (enum function each = LOOKUP; model->lists_functions && each < FUNCTION_COUNT; each++) {
        if (model->functions[each])
            fprintf(out, "  - %s\n", function_names[each]);
    }
}

static void write_input(const struct model *model, uint32_t number)
{
    FILE *out = create_for(number, "yaml");
    write_numbering(out, model, number);
    write_settings(out, model);
    fprintf(out, "seed: %" PRIu32 "\nkeywords:%s\n", number, model->keyword_count ? "" : " []");
    for (size_t i = 0; i < model->keyword_count; i++)
        write_keyword(out, model, i);
    fclose(out);
}

static void write_symbols(const struct model *model, uint32_t number)
{
    static const char *const companions[FUNCTION_COUNT] = {
        [KEY] = "key_length", [VALUE] = "values", [FIND] = "entries"};
    FILE *out = create_for(number, "symbols");
    for (enum function each = LOOKUP; !model->is_static && each < FUNCTION_COUNT; each++) {
        if (!model->functions[each])
            continue;
        fprintf(out, "t%" PRIu32 "_%s\n", number, function_names[each]);
        if (companions[each] && (each == KEY ? model->key_type == STRING : !model->hides_arrays))
            fprintf(out, "t%" PRIu32 "_%s\n", number, companions[each]);
    }
    fclose(out);
}

/* adapter.h says what these macros mean. */
static void write_subject(FILE *out, const struct model *model, uint32_t number, bool is_apart)
{
    static const char *const decoders[] = {"", "of_int", "of_string", "of_pair"};
    fprintf(out, "#include \"t%" PRIu32 ".%c\"\n", number, is_apart ? 'h' : 'c');
    fprintf(out, "#define NAME(x) t%" PRIu32 "_##x\n", number);
    fprintf(out, "#define UPPER(x) T%" PRIu32 "_##x\n", number);
    for (enum function each = LOOKUP; each < FUNCTION_COUNT; each++) {
        if (model->functions[each])
            fprintf(out, "#define HAS_%s\n", function_names[each]);
    }
    if (model->key_type != STRING)
        fprintf(out, "#define KEY_TYPE %s_t\n", key_types[model->key_type]);
    fprintf(out, "#define TEXT(s, len) %s\n", model->is_utf16 ? "widen(s, len)" : "(s)");
    if (model->value_type != NO_VALUE)
        fprintf(out, "#define DECODE %s\n", decoders[model->value_type]);
    if (!model->hides_arrays)
        fputs("#ifndef NAMESPACE\n#define HAS_ARRAYS\n#endif\n", out);
    if (model->has_first_position)
        fputs("#define HAS_FIRST_POSITION\n", out);
    if (model->has_not_found || model->has_enum)
        fputs("#define HAS_NOT_FOUND\n", out);
    if (model->has_enum && model->keyword_count > 0)
        fprintf(out, "#define LAST_ID UPPER(K%zu)\n", model->keyword_count - 1);
    fputs("#include \"adapter.h\"\n\n", out);
}

int main(int argc, char **argv)
{
    if (argc != 3)
        return 2;
    const uint32_t first = (uint32_t)strtoul(argv[1], NULL, 10);
    const uint32_t last = (uint32_t)strtoul(argv[2], NULL, 10);
    FILE *subjects = create("subjects.c"), *apart = create("apart.c");
    fputs("#include <stddef.h>\n", apart);
    fputs("#ifdef NAMESPACE\nnamespace a { namespace b {} }\nusing namespace a::b;\n#endif\n",
          subjects);
    for (uint32_t number = first; number <= last; number++) {
        const struct model *model = model_draw(number);
        const bool is_apart = model->has_header && !model->is_static;
        write_input(model, number);
        write_symbols(model, number);
        write_subject(subjects, model, number, is_apart);
        if (is_apart)
            fprintf(apart, "#include \"t%" PRIu32 ".c\"\n", number);
        printf("t%" PRIu32 "%s%s", number, model->is_static ? " --static" : "",
               model->is_standalone ? " --standalone" : "");
        if (model->has_header)
            printf(" --header t%" PRIu32 ".h", number);
        putchar('\n');
    }
    fputs("int main(void)\n{\n", subjects);
    for (uint32_t number = first; number <= last; number++)
        fprintf(subjects, "    subject_check(%" PRIu32 ", SIDE, t%" PRIu32 "_subject());\n", number,
                number);
    fputs("    return 0;\n}\n", subjects);
    return fclose(subjects) != 0 || fclose(apart) != 0;
}
