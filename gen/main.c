/*
 * The generator as a pipeline: read and check the keywords, build and verify the table, and write
 * it.
 */
#include "base/base.h"
#include "gperf/gperf.h"
#include "options.h"
#include "print/print.h"
#include "table/table.h"

static bool choose_seed(struct settings *settings, bool checking)
{
    if (settings->random_seed && checking)
        return fail("no file is current under a random seed; check it with the --seed that its "
                    "first comment records");
    return !settings->random_seed || random_seed_from_system(&settings->seed);
}

/*
 * A build rule tells that a vendored file is stale by the checksum of its input. Only output that a
 * rule can make, with --header or --static, records one.
 */
static struct emit_request with_checksum(struct emit_request request, const struct source *source)
{
    if ((request.header || request.is_static) && !string_equal(request.input, "-"))
        request.checksum = checksum_of(&source->text);
    return request;
}

/* Returns the checked set, which lies in `ours` or in `gperf`, or NULL if the source has errors. */
static struct keyset *read_set(struct document *ours, struct gperf_input *gperf,
                               struct source *source, const struct options *options)
{
    if (!options->as_gperf)
        return input_read(&ours->set, source, &options->input) ? &ours->set : NULL;
    if (!gperf_read(gperf, source))
        return NULL;
    if (!options->print_yaml)
        return &gperf->set;
    return gperf_convert(ours, gperf, source, &options->input) ? &ours->set : NULL;
}

static bool generate(const struct options *options)
{
    struct output outputs[] = {{.path = options->output}, {.path = options->emit.header}};
    const size_t output_count = options->emit.header ? 2 : 1;
    struct gperf_input gperf = {.options = options->gperf};
    struct document ours = {0};
    struct source source;
    struct table table;
    if (!files_read_source(&source, options->input.path) ||
        !files_are_distinct(options->input.path, outputs, output_count))
        return false;

    const struct emit_request request = with_checksum(options->emit, &source);
    struct keyset *set = read_set(&ours, &gperf, &source, options);
    const bool built =
        set && (!set->list_path || files_are_distinct(set->list_path, outputs, output_count)) &&
        choose_seed(&set->settings, options->check) && table_build(&table, set, &source);
    source_report(&source, stderr);
    if (!built)
        return false;
    if (options->fatal_warnings && source.tally.of[SEVERITY_WARNING] > 0)
        return fail("a warning is an error under --fatal-warnings; nothing was written");
    /* In a word list, a line that starts with '#' is a keyword. */
    if (options->print_yaml && (options->as_gperf || options->input.format != FORMAT_WORDS))
        document_take_comments(&ours, &source);
    mem_release(source.text.bytes);

    size_t bytes = 0;
    if (options->print_yaml) {
        if (!document_print(&ours, &outputs[0].content))
            return false;
    } else if (options->as_gperf) {
        bytes = gperf_write(&gperf, &table, &outputs[0].content);
    } else {
        bytes = emit_table(&table, &request, &outputs[0].content, &outputs[1].content);
    }
    if (options->stats)
        table_print_stats(&table, bytes, stderr);
    return options->check ? files_are_current(outputs, output_count)
                          : files_write(outputs, output_count);
}

int main(int argc, char **argv)
{
    struct options options;
    enum exit_status status = STATUS_USAGE;
    argv = host_start(&argc, argv);
    progress_start();
    if (options_parse(&options, argc, argv)) {
        const bool done = options.message ? files_print(options.message) : generate(&options);
        status = done ? STATUS_DONE : STATUS_FAILED;
    }
    progress_clear();
    mem_release_all();
    return (int)status;
}
