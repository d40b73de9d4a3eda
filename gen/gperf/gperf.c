#include "gperf/gperf.h"

#include "base/files.h"
#include "gperf/writer.h"
#include "version.h"

static bool generate(struct gperf_input *input)
{
    struct output output = {.path = gperf_value(&input->options, GPERF_OUTPUT)};
    struct source source;
    struct table table;
    if (!files_read_source(&source, input->options.input) ||
        !files_are_distinct(input->options.input, &output, 1))
        return false;

    const bool built = gperf_read(input, &source) && table_build(&table, &input->set, &source);
    source_report(&source, stderr);
    if (!built)
        return false;

    const size_t bytes = gperf_write(input, &table, &output.content);
    if (gperf_has(&input->options, GPERF_DEBUG))
        table_print_stats(&table, bytes, stderr);
    return files_write(&output, 1);
}

enum exit_status gperf_run(int argc, char **argv)
{
    static const char version[] =
        "fksgen-gperf " FKSGEN_VERSION ", standing in for GNU gperf 3.1\n";
    struct gperf_input input = {0};
    if (!gperf_parse_arguments(&input.options, argc, argv))
        return STATUS_USAGE;
    const bool done = gperf_has(&input.options, GPERF_HELP)      ? files_print(gperf_help())
                      : gperf_has(&input.options, GPERF_VERSION) ? files_print(version)
                                                                 : generate(&input);
    return done ? STATUS_DONE : STATUS_FAILED;
}
