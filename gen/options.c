/* Parses the command line. One table of options drives both the parser and the text of --help. */
#include "options.h"

#include "base/base.h"
#include "gperf/gperf.h"
#include "version.h"

/* An option does one of three things, and --gperf none: it sets a flag or a text, or it prints. */
struct option {
    const char *name, *short_name, *argument, *help;
    bool *flag;
    const char **text;
    const char *(*message)(void);
    const struct setting *setting; /* which the text overrides, or NULL */
};

enum { MOST_OPTIONS = 16 + SETTING_COUNT };

static const char *help_text(void);

static const char *version_text(void)
{
    return "fksgen " FKSGEN_VERSION "\n";
}

/* Returns the options, which store into `to`, in the order of --help. A NULL name ends them. */
static const struct option *all_options(struct options *to)
{
    const struct option first[] = {
        {"--output", "-o", "FILE", "write the C source there, not to standard output",
         .text = &to->output},
        {"--header", NULL, "FILE", "also write a header with the declarations",
         .text = &to->emit.header},
        {"--standalone", NULL, NULL, "put the runtime in the source: one file to vendor",
         .flag = &to->emit.standalone},
        {"--static", NULL, NULL, "internal linkage, for a source that you #include",
         .flag = &to->emit.is_static},
        {"--check", NULL, NULL, "write nothing; fail if -o or --header is stale",
         .flag = &to->check},
        {"--stats", NULL, NULL, "report what was built on standard error", .flag = &to->stats},
        {"--fatal-warnings", NULL, NULL, "treat a warning as an error, and write nothing",
         .flag = &to->fatal_warnings},
        {"--format", NULL, "FORMAT", "yaml, or words: one a line, the default for *.txt",
         .text = &to->format},
    };
    const struct option last[] = {
        {"--print-yaml", NULL, NULL, "print INPUT as YAML; also takes --format gperf",
         .flag = &to->print_yaml},
        {"--print-runtime", NULL, NULL, "print fks.h", .message = emit_runtime},
        {"--gperf", NULL, "ARG...", .help = "as first argument: act as GNU gperf on the rest"},
        {"--help", "-h", NULL, "print this", .message = help_text},
        {"--version", NULL, NULL, "print the version", .message = version_text},
    };
    _Static_assert(COUNT_OF(first) + SETTING_COUNT + COUNT_OF(last) < MOST_OPTIONS, "no room");
    struct option *all = mem_zeroed(MOST_OPTIONS, sizeof *all), *next = all + COUNT_OF(first);
    memcpy(all, first, sizeof first);
    for (enum setting_id id = 0; id < SETTING_COUNT; id++) {
        const struct setting *setting = &setting_table[id];
        if (setting->option != NO_OPTION)
            *next++ =
                (struct option){settings_option_name(id),
                                NULL,
                                setting->argument,
                                setting->help ? setting->help : spelling_list(setting->choices),
                                .text = &to->input.overrides.of[id],
                                .setting = setting};
    }
    memcpy(next, last, sizeof last);
    return all;
}

static const char *help_text(void)
{
    struct options unused;
    struct text help = {0};
    text_put(&help,
             "Usage: fksgen [OPTION]... INPUT\n"
             "Turn the keywords in INPUT (a file, or - for standard input) into a C lookup.\n\n");
    for (const struct option *option = all_options(&unused); option->name; option++) {
        text_format(&help, "  %2s%c %-18s %s\n", option->short_name ? option->short_name : "",
                    option->short_name ? ',' : ' ',
                    string_format("%s %s", option->name, option->argument ? option->argument : ""),
                    option->help);
    }
    text_put(&help,
             "\nAn option overrides the input's setting of the same name. A small input:\n\n"
             "  name: c_keyword\n"
             "  keywords: [if, else, while]\n\n"
             "Exit status: 0 done; 1 bad input, stale file or system error; 2 wrong usage.\n");
    return text_finish(&help);
}

/* Finds "--name", "--name=value", "-o" or "-ovalue", and leaves any value in *value. */
static const struct option *find_option(struct options *options, const char *word,
                                        const char **value)
{
    const bool is_long = word[1] == '-';
    const size_t length = is_long ? strcspn(word, "=") : 2;
    const char *name = mem_copy(word, length);
    *value = word[length] ? word + length + is_long : NULL;
    const char *names[MOST_OPTIONS] = {NULL}, **next_name = names;
    for (const struct option *option = all_options(options); option->name; option++) {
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

/* `value` is NULL if the command line gives none. */
static bool apply(struct options *options, const struct option *option, const char *value)
{
    if (!option->flag && !option->text && !option->message)
        return fail("%s must be the first argument", option->name);
    if (option->argument && (!value || !*value))
        return fail("%s needs a value: %s", option->name, option->argument);
    if (value && !option->text)
        return fail("%s takes no value", option->name);
    if (option->flag)
        *option->flag = true;
    if (option->message)
        options->message = option->message();
    if (!option->text)
        return true;
    *option->text = value ? value : "true";
    const char *problem =
        option->setting
            ? settings_apply(&(struct settings){0},
                             (enum setting_id)(option->setting - setting_table), *option->text)
            : NULL;
    return !problem || fail("%s", problem);
}

static bool can_be_included(const char *path)
{
    const char *name = path_base_name(path);
    return *name && !string_equal(path, "-") && !strpbrk(name, "\"\\\n\r") && !strstr(name, "??");
}

static bool choose_format(struct options *options)
{
    enum { FORMAT_GPERF = FORMAT_WORDS + 1 };
    const char *const formats[] = {[FORMAT_YAML] = "yaml",
                                   [FORMAT_WORDS] = "words",
                                   [FORMAT_GPERF] = options->print_yaml ? "gperf" : NULL,
                                   NULL};
    const char *input = options->input.path, *format = options->format;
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

static bool check_combination(struct options *options)
{
    const char *input = options->input.path, *header = options->emit.header;
    if (options->message)
        return true;
    if (!input)
        return fail("no input; name a file, or - for standard input, or see 'fksgen --help'");
    if (!options->as_gperf && !choose_format(options))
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
static bool parse_both(struct options *options, int argc, char **argv)
{
    if (options->input.path)
        return fail("the input goes after --gperf, with gperf's options");
    if (options->format && !string_equal(options->format, "gperf"))
        return fail("--gperf reads gperf's input; drop --format");
    return options->message ||
           (parse_gperf_options(options, argc, argv) && check_combination(options));
}

static bool parse_own_options(struct options *options, int argc, char **argv)
{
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
        if (options->print_yaml && string_equal(word, "--gperf"))
            return parse_both(options, argc - i, argv + i);
        const struct option *option = find_option(options, word, &value);
        if (option && option->argument && !value && i + 1 < argc)
            value = argv[++i];
        if (!option || !apply(options, option, value))
            return false;
    }
    return check_combination(options);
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
