/* gperf's options, which a command line and an input's % declarations set alike. */
#include "gperf/private.h"

#include "version.h"

#include <stdlib.h>

/* How an input can give an option: not at all, as %name or %name=VALUE, or as %define name VALUE. */
enum declaration { NO_DECLARATION, DECLARED, DEFINED };

struct spec {
    const char *name, *argument;
    char letter;
    enum declaration declaration;
    enum gperf_option id;
    const char *help;
};

static const struct spec specs[] = {
    {"output-file", "FILE", 0, NO_DECLARATION, GPERF_OUTPUT, "write there"},
    {"delimiters", "LIST", 'e', DECLARED, GPERF_DELIMITERS, "what ends a keyword"},
    {"struct-type", NULL, 't', DECLARED, GPERF_STRUCT_TYPE, "entries are the input's struct"},
    {"omit-struct-type", NULL, 'T', DECLARED, GPERF_OMIT_STRUCT, "leave its declaration out"},
    {"ignore-case", NULL, 0, DECLARED, GPERF_IGNORE_CASE, "match ASCII letters in either case"},
    {"duplicates", NULL, 'D', NO_DECLARATION, GPERF_DUPLICATES, "allow them; the first is found"},
    {"language", "NAME", 'L', DECLARED, GPERF_LANGUAGE, "ANSI-C, C, KR-C or C++"},
    {"readonly-tables", NULL, 'C', DECLARED, GPERF_READONLY, "make the word list const"},
    {"enum", NULL, 'E', DECLARED, GPERF_ENUM, "constants are enumerators"},
    {"includes", NULL, 'I', DECLARED, GPERF_INCLUDES, "include <string.h>"},
    {"global-table", NULL, 'G', DECLARED, GPERF_GLOBAL, "put the word list at file scope"},
    {"compare-lengths", NULL, 'l', DECLARED, GPERF_COMPARE_LENGTHS, "with -G, add a length table"},
    {"pic", NULL, 'P', DECLARED, GPERF_PIC, "entries hold offsets into a pool"},
    {"lookup-function-name", "NAME", 'N', DEFINED, GPERF_LOOKUP_NAME, "in place of in_word_set"},
    {"hash-function-name", "NAME", 'H', DEFINED, GPERF_HASH_NAME, "in place of hash"},
    {"class-name", "NAME", 'Z', DEFINED, GPERF_CLASS_NAME, "in place of Perfect_Hash"},
    {"string-pool-name", "NAME", 'Q', DEFINED, GPERF_POOL_NAME, "in place of stringpool"},
    {"word-array-name", "NAME", 'W', DEFINED, GPERF_WORDLIST_NAME, "in place of wordlist"},
    {"length-table-name", "NAME", 0, DEFINED, GPERF_LENGTH_TABLE_NAME, "in place of lengthtable"},
    {"constants-prefix", "TEXT", 0, DEFINED, GPERF_CONSTANTS_PREFIX, "before TOTAL_KEYWORDS etc."},
    {"optimize", "GOAL", 0, NO_DECLARATION, GPERF_OPTIMIZE,
     "speed, size or clarity; not gperf's, and never shortened"},
    {"print-yaml", NULL, 0, NO_DECLARATION, GPERF_PRINT_YAML,
     "write fksgen's YAML; not gperf's either"},
    {"debug", NULL, 'd', NO_DECLARATION, GPERF_DEBUG, "report what was built"},
    {"help", NULL, 'h', NO_DECLARATION, GPERF_HELP, "print this"},
    {"version", NULL, 'v', NO_DECLARATION, GPERF_VERSION, "print the version"},
    {"compare-strncmp", NULL, 'c', DECLARED, GPERF_COMPARE_STRNCMP,
     "does nothing: no lookup needs a NUL"},
    {"slot-name", "NAME", 'K', DEFINED, GPERF_SLOT_NAME, "the keyword's member, in place of name"},
    {"initializer-suffix", "TEXT", 'F', DEFINED, GPERF_MOOT, "no entry is empty"},
    {"null-strings", NULL, 0, DECLARED, GPERF_MOOT, "no entry is empty"},
    {"seven-bit", NULL, '7', NO_DECLARATION, GPERF_MOOT, NULL},
    {"switch", "COUNT", 'S', DECLARED, GPERF_MOOT, NULL},
    {"key-positions", "LIST", 'k', NO_DECLARATION, GPERF_MOOT, NULL},
    {"multiple-iterations", "N", 'm', NO_DECLARATION, GPERF_MOOT, NULL},
    {"initial-asso", "N", 'i', NO_DECLARATION, GPERF_MOOT, NULL},
    {"jump", "N", 'j', NO_DECLARATION, GPERF_MOOT, NULL},
    {"size-multiple", "N", 's', NO_DECLARATION, GPERF_MOOT, NULL},
    {"no-strlen", NULL, 'n', NO_DECLARATION, GPERF_MOOT, NULL},
    {"random", NULL, 'r', NO_DECLARATION, GPERF_MOOT, NULL},
    {"occurrence-sort", NULL, 'o', NO_DECLARATION, GPERF_MOOT, NULL},
    {"optimized-collision-resolution", NULL, 'O', NO_DECLARATION, GPERF_MOOT, NULL},
    {"fast", "N", 'f', NO_DECLARATION, GPERF_MOOT, NULL},
    {"lookup-fn-name", "NAME", 0, NO_DECLARATION, GPERF_LOOKUP_NAME, "an old spelling"},
    {"hash-fn-name", "NAME", 0, NO_DECLARATION, GPERF_HASH_NAME, "an old spelling"},
    {"compare-strlen", NULL, 0, NO_DECLARATION, GPERF_COMPARE_LENGTHS, "an old spelling"},
    {NULL, NULL, 'a', NO_DECLARATION, GPERF_MOOT, NULL},
    {NULL, NULL, 'g', NO_DECLARATION, GPERF_MOOT, NULL},
    {NULL, NULL, 'p', NO_DECLARATION, GPERF_MOOT, NULL},
};

/* The one declaration that is not named as its option is. */
static const struct spec seven_bit = {"7bit", NULL, 0, DECLARED, GPERF_MOOT, NULL};

const char *gperf_version(void)
{
    /* Configure scripts parse the first line. */
    return "GNU gperf 3.1\n"
           "fksgen-gperf " FKSGEN_VERSION ", standing in for GNU gperf 3.1\n";
}

const char *gperf_help(void)
{
    struct text help = {0};
    text_put(&help, "Usage: fksgen-gperf [OPTION]... [INPUT]\n"
                    "Read GNU gperf's input, and write a lookup with the interface that gperf's "
                    "would have.\n\n");
    for (size_t i = 0; i < COUNT_OF(specs); i++) {
        const struct spec *spec = &specs[i];
        const char *name = !spec->name      ? ""
                           : spec->argument ? string_format("--%s=%s", spec->name, spec->argument)
                                            : string_format("--%s", spec->name);
        text_format(&help, "  %2s %-33s %s%s%s\n",
                    spec->letter ? string_format("-%c", spec->letter) : "", name,
                    spec->id == GPERF_MOOT ? "does nothing" : "",
                    spec->id == GPERF_MOOT && spec->help ? ": " : "", spec->help ? spec->help : "");
    }
    return text_finish(&help);
}

static const char *const defaults[GPERF_OPTION_COUNT] = {
    [GPERF_OUTPUT] = "-",
    [GPERF_DELIMITERS] = ",",
    [GPERF_LANGUAGE] = "ANSI-C",
    [GPERF_HASH_NAME] = "hash",
    [GPERF_LOOKUP_NAME] = "in_word_set",
    [GPERF_CLASS_NAME] = "Perfect_Hash",
    [GPERF_SLOT_NAME] = "name",
    [GPERF_POOL_NAME] = "stringpool",
    [GPERF_CONSTANTS_PREFIX] = "",
    [GPERF_WORDLIST_NAME] = "wordlist",
    [GPERF_LENGTH_TABLE_NAME] = "lengthtable",
    [GPERF_OPTIMIZE] = "speed",
};

bool gperf_has(const struct gperf_options *options, enum gperf_option option)
{
    return options->values[option] != NULL;
}

const char *gperf_value(const struct gperf_options *options, enum gperf_option option)
{
    return options->values[option] ? options->values[option] : defaults[option];
}

bool gperf_is_cxx(const struct gperf_options *options)
{
    return string_equal(gperf_value(options, GPERF_LANGUAGE), "C++");
}

const char *gperf_comparison(const struct gperf_options *options)
{
    return gperf_has(options, GPERF_COMPARE_LENGTHS)   ? "memcmp"
           : gperf_has(options, GPERF_COMPARE_STRNCMP) ? "strncmp"
                                                       : "strcmp";
}

/* What is wrong with the value, or NULL. */
static const char *check_value(const struct spec *spec, const char *value)
{
    if (spec->id == GPERF_OPTIMIZE)
        return settings_apply(&(struct settings){0}, SETTING_OPTIMIZE, value);
    if (spec->argument && *value == '\0' && spec->id != GPERF_MOOT && spec->id != GPERF_LANGUAGE &&
        spec->id != GPERF_SLOT_NAME && spec->id != GPERF_CONSTANTS_PREFIX &&
        spec->id != GPERF_DELIMITERS)
        return string_format("%s cannot be empty", spec->name);
    return NULL;
}

/* Puts the default in place of an unknown language, as gperf does. Returns a warning, or NULL. */
static const char *settle_language(const struct spec *spec, const char **value)
{
    static const char *const languages[] = {"ANSI-C", "C", "KR-C", "C++", NULL};
    const char *given = *value;
    size_t index;
    if (spec->id != GPERF_LANGUAGE || spelling_find(given, languages, &index))
        return NULL;
    *value = languages[0];
    return string_format("unknown language %s, so the output is %s; expected %s",
                         unicode_quote_string(given), *value, spelling_list(languages));
}

/* For an old spelling, the option that it stands for. */
static const struct spec *current_spelling(const struct spec *spec)
{
    const struct spec *first = specs;
    while (first->id != spec->id)
        first++;
    return spec->id == GPERF_MOOT ? spec : first;
}

/*
 * Finds "name" or "name=value". A name may be cut short as long as one option is left. Ours count
 * only in full, and --optimize only with its '=', so that they take no abbreviation from gperf's.
 */
static const struct spec *find_name(const char *text)
{
    const size_t length = strcspn(text, "=");
    const struct spec *found = NULL;
    bool is_ambiguous = false;
    for (const struct spec *spec = specs; spec < specs + COUNT_OF(specs); spec++) {
        if (!spec->name || strncmp(spec->name, text, length) != 0)
            continue;
        const bool is_whole = spec->name[length] == '\0';
        if ((spec->id == GPERF_OPTIMIZE && !(is_whole && text[length] == '=')) ||
            (spec->id == GPERF_PRINT_YAML && !is_whole))
            continue;
        if (is_whole)
            return current_spelling(spec);
        is_ambiguous = is_ambiguous || (found && found != current_spelling(spec));
        found = current_spelling(spec);
    }
    return is_ambiguous ? NULL : found;
}

struct command_line {
    char *const *next, *const *end;
    struct gperf_options *options;
};

/* `value` is what the option's own word holds, or NULL. */
static bool take_option(struct command_line *line, const struct spec *spec, const char *value)
{
    if (spec->argument && !value && line->next == line->end)
        return fail("%s needs a value", line->next[-1]);
    if (!value)
        value = spec->argument ? *line->next++ : "";
    const char *problem = check_value(spec, value);
    if (problem)
        return fail("%s", problem);
    const char *warning = settle_language(spec, &value);
    if (warning)
        fprintf(stderr, "fksgen: warning: %s\n", warning);
    line->options->values[spec->id] = value;
    line->options->from_command_line[spec->id] = true;
    return true;
}

/* After --help or --version, gperf reads no further arguments. */
static bool asks_for_text(const struct gperf_options *options)
{
    return gperf_has(options, GPERF_HELP) || gperf_has(options, GPERF_VERSION);
}

static bool take_name_option(struct command_line *line, const char *word)
{
    const struct spec *spec = find_name(word + 2);
    const char *equals = strchr(word, '=');
    if (!spec || (equals && !spec->argument))
        return fail("unknown, ambiguous or misused option %s; see 'fksgen-gperf --help'",
                    unicode_quote_string(word));
    return take_option(line, spec, equals ? equals + 1 : NULL);
}

/* The first letter that needs a value takes the rest of the word. */
static bool take_letters(struct command_line *line, const char *word)
{
    for (const char *letter = word + 1; *letter && !asks_for_text(line->options); letter++) {
        const struct spec *spec = specs;
        while (spec < specs + COUNT_OF(specs) && spec->letter != *letter)
            spec++;
        if (spec == specs + COUNT_OF(specs))
            return fail("unknown option '-%c'; see 'fksgen-gperf --help'", *letter);
        if (spec->argument)
            return take_option(line, spec, letter[1] ? letter + 1 : NULL);
        if (!take_option(line, spec, NULL))
            return false;
    }
    return true;
}

/* Reads the arguments as glibc's getopt_long does. Other C libraries differ, most in abbreviations. */
bool gperf_parse_arguments(struct gperf_options *options, int argc, char **argv)
{
    struct command_line line = {argv + 1, argv + argc, options};
    const char *second_input = NULL;
    bool only_operands = false;
    *options = (struct gperf_options){0};
    while (line.next < line.end) {
        const char *word = *line.next++;
        if (only_operands || word[0] != '-' || word[1] == '\0') {
            if (!options->input)
                options->input = word;
            else if (!second_input)
                second_input = word;
            only_operands = only_operands || getenv("POSIXLY_CORRECT");
        } else if (string_equal(word, "--")) {
            only_operands = true;
        } else if (!(word[1] == '-' ? take_name_option(&line, word) : take_letters(&line, word))) {
            return false;
        } else if (asks_for_text(options)) {
            return true;
        }
    }
    if (second_input)
        return fail("more than one input: %s and %s; to name the output, use --output-file",
                    options->input, second_input);
    if (!options->input)
        options->input = "-";
    return true;
}

/* Takes a declaration's name from *text, with hyphens for its underscores. */
static const char *take_name(const char **text)
{
    struct text name = {0};
    for (; **text && !char_is_in(**text, " \t="); ++*text)
        text_add(&name, **text == '_' ? "-" : *text, 1);
    return text_finish(&name);
}

static const struct spec *find_declaration(const char *name, enum declaration kind,
                                           struct source *source, size_t place)
{
    const char *names[COUNT_OF(specs) + 2] = {NULL};
    size_t count = 0;
    for (size_t i = 0; i <= COUNT_OF(specs); i++) {
        const struct spec *spec = i < COUNT_OF(specs) ? &specs[i] : &seven_bit;
        if (spec->declaration == kind && string_equal(spec->name, name))
            return spec;
        if (spec->declaration == kind)
            names[count++] = spec->name;
    }
    source_error(source, place, "unknown %s %s; %s", kind == DEFINED ? "%define" : "declaration",
                 unicode_quote_string(name), spelling_advice(name, names));
    return NULL;
}

/* If an option is declared twice, the first declaration holds. */
static void apply_declaration(struct gperf_options *options, const struct spec *spec,
                              const char *value, struct source *source, size_t place)
{
    const char *earlier = options->values[spec->id], *warning = NULL;
    if (!earlier) {
        warning = settle_language(spec, &value);
        options->values[spec->id] = value;
    } else if (spec->id != GPERF_MOOT && !string_equal(earlier, value)) {
        warning = string_format("%s is %s already, and the first declaration holds; remove one",
                                spec->name, unicode_quote_string(earlier));
    }
    if (warning)
        source_warning(source, place, "%s", warning);
}

void gperf_declare(struct gperf_options *options, struct source *source, size_t place)
{
    static const char blanks[] = " \t";
    const char *line = mem_copy(source->text.bytes + place, source_line_end(source, place) - place);
    const char *rest = line + 1, *name = take_name(&rest);
    const enum declaration kind = string_equal(name, "define") ? DEFINED : DECLARED;
    if (kind == DEFINED) {
        rest += strspn(rest, blanks);
        name = take_name(&rest);
    }
    const struct spec *spec = find_declaration(name, kind, source, place);
    if (!spec)
        return;

    const char *value = "", *problem = NULL;
    if (spec->argument) {
        const size_t separator = kind == DEFINED ? strspn(rest, blanks) : *rest == '=';
        value = mem_copy(rest + separator, strcspn(rest + separator, blanks));
        problem = separator > 0 && (*value || kind == DECLARED)
                      ? check_value(spec, value)
                      : string_format("%s needs a value; write '%%%s%s%s%s'", name,
                                      kind == DEFINED ? "define " : "", name,
                                      kind == DEFINED ? " " : "=", spec->argument);
        rest += separator + strlen(value);
    }
    rest += strspn(rest, blanks);
    if (problem)
        source_error(source, place, "%s", problem);
    else if (*rest)
        source_error(source, place + (size_t)(rest - line),
                     "unexpected text after the declaration; remove it");
    else if (!options->from_command_line[spec->id])
        apply_declaration(options, spec, value, source, place);
}
