/* Parses the command line. One table of options drives both the parser and the text of --help. */
#include "options.h"

#include "base/base.h"
#include "gperf/gperf.h"
#include "version.h"

enum option_id {
    OPTION_OUTPUT,
    OPTION_HEADER,
    OPTION_STANDALONE,
    OPTION_STATIC,
    OPTION_CHECK,
    OPTION_STATS,
    OPTION_FATAL_WARNINGS,
    OPTION_FORMAT,
    OPTION_SETTING,
    OPTION_PRINT_YAML,
    OPTION_PRINT_RUNTIME,
    OPTION_GPERF,
    OPTION_HELP,
    OPTION_VERSION,
    OPTION_COUNT
};

struct option {
    const char *name, *short_name, *argument, *help;
    enum option_id id;
    enum setting_id setting;
};

/* The row OPTION_SETTING stands for every setting that has an option. */
static const struct option own_options[] = {
    {"--output", "-o", "FILE", "write the C source there, not to standard output",
     .id = OPTION_OUTPUT},
    {"--header", NULL, "FILE", "also write a header with the declarations", .id = OPTION_HEADER},
    {"--standalone", NULL, NULL, "put the runtime in the source: one file to vendor",
     .id = OPTION_STANDALONE},
    {"--static", NULL, NULL, "internal linkage, for a source that you #include",
     .id = OPTION_STATIC},
    {"--check", NULL, NULL, "write nothing; fail if -o or --header is stale", .id = OPTION_CHECK},
    {"--stats", NULL, NULL, "report what was built on standard error", .id = OPTION_STATS},
    {"--fatal-warnings", NULL, NULL, "treat a warning as an error, and write nothing",
     .id = OPTION_FATAL_WARNINGS},
    {"--format", NULL, "FORMAT", "yaml, or words: one a line, the default for *.txt",
     .id = OPTION_FORMAT},
    {.id = OPTION_SETTING},
    {"--print-yaml", NULL, NULL, "print INPUT as YAML; also takes --format gperf",
     .id = OPTION_PRINT_YAML},
    {"--print-runtime", NULL, NULL, "print fks.h", .id = OPTION_PRINT_RUNTIME},
    {"--gperf", NULL, "ARG...", "as first argument: act as GNU gperf on the rest",
     .id = OPTION_GPERF},
    {"--help", "-h", NULL, "print this", .id = OPTION_HELP},
    {"--version", NULL, NULL, "print the version", .id = OPTION_VERSION},
};

enum { MOST_OPTIONS = COUNT_OF(own_options) + SETTING_COUNT };

/* Returns the table with a row for each setting that has an option. A NULL name ends it. */
static const struct option *all_options(void)
{
    struct option *all = mem_zeroed(MOST_OPTIONS, sizeof *all), *next = all;
    for (const struct option *own = own_options; own < own_options + COUNT_OF(own_options); own++) {
        if (own->id != OPTION_SETTING)
            *next++ = *own;
        for (enum setting_id id = 0; own->id == OPTION_SETTING && id < SETTING_COUNT; id++) {
            const struct setting *setting = &setting_table[id];
            if (setting->option != NO_OPTION)
                *next++ = (struct option){settings_option_name(id), .argument = setting->argument,
                                          setting->help, OPTION_SETTING, id};
        }
    }
    return all;
}

static const char *help_text(void)
{
    struct text help = {0};
    text_put(&help,
             "Usage: fksgen [OPTION]... INPUT\n"
             "Turn the keywords in INPUT (a file, or - for standard input) into a C lookup.\n\n");
    for (const struct option *option = all_options(); option->name; option++) {
        text_format(&help, "  %2s%c %-18s %s\n", option->short_name ? option->short_name : "",
                    option->short_name ? ',' : ' ',
                    string_format("%s %s", option->name, option->argument ? option->argument : ""),
                    option->help ? option->help
                                 : spelling_list(setting_table[option->setting].choices));
    }
    text_put(&help,
             "\nAn option overrides the input's setting of the same name. A small input:\n\n"
             "  name: c_keyword\n"
             "  keywords: [if, else, while]\n\n"
             "Exit status: 0 done; 1 bad input, stale file or system error; 2 wrong usage.\n");
    return text_finish(&help);
}

/* Finds "--name", "--name=value", "-o" or "-ovalue", and leaves any value in *value. */
static const struct option *find_option(const char *word, const char **value)
{
    const bool is_long = word[1] == '-';
    const size_t length = is_long ? strcspn(word, "=") : 2;
    const char *name = mem_copy(word, length);
    *value = word[length] ? word + length + is_long : NULL;
    const char *names[MOST_OPTIONS] = {NULL}, **next_name = names;
    for (const struct option *option = all_options(); option->name; option++) {
        *next_name++ = option->name;
        if (string_equal(name, option->name) ||
            (option->short_name && string_equal(name, option->short_name) &&
             (option->argument || !*value)))
            return option;
    }
    const char *nearest = spelling_nearest(is_long ? name : word, names);
    fail("unknown option %s; %s", unicode_quote_string(is_long ? name : word),
         nearest ? string_format("did you mean '%s'?", nearest) : "see 'fksgen --help'");
    return NULL;
}

static bool override(struct options *options, enum setting_id id, const char *value)
{
    struct settings trial = {0};
    const char *problem = settings_apply(&trial, id, value);
    options->input.overrides.of[id] = value;
    return !problem || fail("%s", problem);
}

/* Handles the options that must act in the order in which they are given. */
static bool apply(struct options *options, const struct option *option, const char *value)
{
    switch (option->id) {
    case OPTION_SETTING:
        return override(options, option->setting, value);
    case OPTION_GPERF:
        return fail("--gperf must be the first argument");
    case OPTION_PRINT_RUNTIME:
        options->message = emit_runtime();
        break;
    case OPTION_HELP:
        options->message = help_text();
        break;
    case OPTION_VERSION:
        options->message = "fksgen " FKSGEN_VERSION "\n";
        break;
    default:
        break;
    }
    return true;
}

/* Stores the other options. `given` has the last value of each, or NULL. */
static void store(struct options *options, const char *const given[OPTION_COUNT])
{
    options->output = given[OPTION_OUTPUT] ? given[OPTION_OUTPUT] : "-";
    options->emit.header = given[OPTION_HEADER];
    options->emit.standalone = given[OPTION_STANDALONE];
    options->emit.is_static = given[OPTION_STATIC];
    options->check = given[OPTION_CHECK];
    options->stats = given[OPTION_STATS];
    options->fatal_warnings = given[OPTION_FATAL_WARNINGS];
    options->print_yaml = given[OPTION_PRINT_YAML];
}

static bool can_be_included(const char *path)
{
    const char *name = path_base_name(path);
    return *name && !string_equal(path, "-") && !strpbrk(name, "\"\\\n\r") && !strstr(name, "??");
}

static bool choose_format(struct options *options, const char *format)
{
    enum { FORMAT_GPERF = FORMAT_WORDS + 1 };
    const char *const formats[] = {[FORMAT_YAML] = "yaml",
                                   [FORMAT_WORDS] = "words",
                                   [FORMAT_GPERF] = options->print_yaml ? "gperf" : NULL,
                                   NULL};
    const char *input = options->input.path;
    const bool is_named_gperf = path_has_extension(input, ".gperf");
    size_t index = options->print_yaml && is_named_gperf ? FORMAT_GPERF : input_format_for(input);
    if (format && string_equal(format, "gperf") && !options->print_yaml)
        return fail(
            "--format gperf needs --print-yaml; to make C of gperf's input, run fksgen with "
            "--gperf as its first argument");
    if (format && !spelling_find(format, formats, &index))
        return fail("format cannot be %s; %s", unicode_quote_string(format),
                    spelling_advice(format, formats));
    options->input.has_format = format != NULL;
    options->as_gperf = index == FORMAT_GPERF;
    if (options->as_gperf)
        options->gperf = (struct gperf_options){.input = input, .are_unknown = true};
    else
        options->input.format = (enum input_format)index;
    return true;
}

/* Returns an option that was given and that concerns only an output in C, or NULL. */
static const char *option_for_c(const struct options *options)
{
    return options->emit.header       ? "--header"
           : options->emit.standalone ? "--standalone"
           : options->emit.is_static  ? "--static"
           : options->stats           ? "--stats"
                                      : NULL;
}

static bool check_combination(struct options *options, const char *format)
{
    const char *input = options->input.path, *header = options->emit.header;
    if (options->message)
        return true;
    if (!input)
        return fail("no input; name a file, or - for standard input, or see 'fksgen --help'");
    if (!options->as_gperf && !choose_format(options, format))
        return false;
    if (options->print_yaml && option_for_c(options))
        return fail("--print-yaml writes no C; give %s when you generate from the YAML",
                    option_for_c(options));
    options->emit.input = input;
    if (options->check && string_equal(options->output, "-"))
        return fail("--check needs a file to compare with; name it with -o");
    if (header && !can_be_included(header))
        return fail("a C file cannot include a header named %s", unicode_quote_string(header));
    return true;
}

static bool parse_gperf_options(struct options *options, int argc, char **argv)
{
    const struct gperf_options *gperf = &options->gperf;
    if (!gperf_parse_arguments(&options->gperf, argc, argv))
        return false;
    options->as_gperf = true;
    options->input.path = gperf->input;
    options->print_yaml = options->print_yaml || gperf_has(gperf, GPERF_PRINT_YAML);
    if (string_equal(options->output, "-"))
        options->output = gperf_value(gperf, GPERF_OUTPUT);
    if (!options->print_yaml)
        options->stats = gperf_has(gperf, GPERF_DEBUG);
    options->message = gperf_has(gperf, GPERF_HELP)      ? gperf_help()
                       : gperf_has(gperf, GPERF_VERSION) ? gperf_version()
                                                         : NULL;
    return true;
}

/* Under --print-yaml, our options may come first, and then --gperf and all of gperf's. */
static bool parse_both(struct options *options, int argc, char **argv, const char *format)
{
    if (options->input.path)
        return fail("the input goes after --gperf, with gperf's options");
    if (format && !string_equal(format, "gperf"))
        return fail("--gperf reads gperf's input; drop --format");
    return options->message ||
           (parse_gperf_options(options, argc, argv) && check_combination(options, format));
}

static bool parse_own_options(struct options *options, int argc, char **argv)
{
    const char *given[OPTION_COUNT] = {NULL};
    bool only_operands = false;
    for (int i = 1; i < argc; i++) {
        const char *word = argv[i], *value;
        if (only_operands || word[0] != '-' || word[1] == '\0') {
            if (options->input.path)
                return fail("more than one input: %s and %s", options->input.path, word);
            options->input.path = word;
            continue;
        }
        only_operands = string_equal(word, "--");
        if (only_operands)
            continue;
        if (given[OPTION_PRINT_YAML] && string_equal(word, "--gperf")) {
            store(options, given);
            return parse_both(options, argc - i, argv + i, given[OPTION_FORMAT]);
        }
        const struct option *option = find_option(word, &value);
        if (!option)
            return false;
        if (option->argument && !value && i + 1 < argc)
            value = argv[++i];
        if (option->argument && option->id != OPTION_GPERF && (!value || !*value))
            return fail("%s needs a value: %s", option->name, option->argument);
        if (!option->argument && value && option->id != OPTION_SETTING)
            return fail("%s takes no value", option->name);
        given[option->id] = value ? value : "true";
        if (!apply(options, option, given[option->id]))
            return false;
    }
    store(options, given);
    return check_combination(options, given[OPTION_FORMAT]);
}

bool options_parse(struct options *options, int argc, char **argv)
{
    *options = (struct options){.output = "-"};
    if (argc > 1 && string_equal(argv[1], "--gperf"))
        return parse_gperf_options(options, argc - 1, argv + 1);
    /* The program may be run as fksgen-gperf, or through a link named gperf. */
    if (argc > 0 && strstr(path_base_name(argv[0]), "gperf"))
        return parse_gperf_options(options, argc, argv);
    return parse_own_options(options, argc, argv);
}
