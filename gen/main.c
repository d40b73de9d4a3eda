#include "base/files.h"
#include "base/mem.h"
#include "base/progress.h"
#include "gperf/gperf.h"
#include "options.h"
#include "version.h"

#include <string.h>

static bool settle_seed(struct settings *settings, bool checking)
{
    if (settings->random_seed && checking)
        return fail("no file is current under a random seed; check it with the --seed that its "
                    "first comment records");
    return !settings->random_seed || random_seed_from_system(&settings->seed);
}

static bool generate(const struct options *options)
{
    struct output outputs[] = {{.path = options->output}, {.path = options->emit.header}};
    const size_t output_count = options->emit.header ? 2 : 1;
    struct source source;
    struct keyset set;
    struct table table;
    if (!files_read_source(&source, options->input.path) ||
        !files_are_distinct(options->input.path, outputs, output_count))
        return false;

    const bool built = input_read(&set, &source, &options->input) &&
                       settle_seed(&set.settings, options->check) &&
                       table_build(&table, &set, &source);
    source_report(&source, stderr);
    if (!built)
        return false;

    const size_t bytes =
        emit_table(&table, &options->emit, &outputs[0].content, &outputs[1].content);
    if (options->stats)
        table_print_stats(&table, bytes, stderr);
    return options->check ? files_are_current(outputs, output_count)
                          : files_write(outputs, output_count);
}

static enum exit_status run(int argc, char **argv)
{
    if (argc > 1 && string_equal(argv[1], "--gperf"))
        return gperf_run(argc - 1, argv + 1);
    /* As fksgen-gperf, or through a link named gperf. */
    if (argc > 0 && strstr(path_base_name(argv[0]), "gperf"))
        return gperf_run(argc, argv);

    struct options options;
    if (!options_parse(&options, argc, argv))
        return STATUS_USAGE;
    const bool done = options.action == ACTION_HELP ? files_print(options_help())
                      : options.action == ACTION_VERSION
                          ? files_print("fksgen " FKSGEN_VERSION "\n")
                      : options.action == ACTION_PRINT_RUNTIME ? files_print(emit_runtime())
                                                               : generate(&options);
    return done ? STATUS_DONE : STATUS_FAILED;
}

int main(int argc, char **argv)
{
    progress_start();
    const enum exit_status status = run(argc, argv);
    progress_clear();
    mem_release_all();
    return (int)status;
}
