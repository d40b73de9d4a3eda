#include "gperf/comparison.h"
#include "c/cscan.h"

/* Whether the code that precedes the lookup defines the name, and where. */
static bool defines(const struct gperf_input *input, const struct source *source, const char *name,
                    size_t *place)
{
    const struct passage *const passages[] = {&input->prologue, &input->declaration};
    for (size_t i = 0; i < COUNT_OF(passages); i++) {
        const char *text = passages[i]->text, *at = text ? cscan_find_definition(text, name) : NULL;
        if (at) {
            *place = passage_place(passages[i], at, source);
            return true;
        }
    }
    return false;
}

void gperf_read_comparison(struct gperf_input *input, struct source *source)
{
    const char *function = gperf_comparison(&input->options);
    size_t place;
    if (!gperf_has(&input->options, GPERF_IGNORE_CASE)) {
        if (defines(input, source, function, &place))
            source_warning(source, place,
                           "gperf's lookup would call this %s, but fksgen's calls none and matches "
                           "a keyword byte for byte; to ignore case, declare %%ignore-case",
                           function);
        return;
    }
    const char *macro = string_format("GPERF_CASE_%s", string_upper(function));
    input->own_comparison = defines(input, source, macro, &place);
    if (input->own_comparison)
        source_warning(source, place,
                       "with %s, gperf would let your gperf_case_%s decide; fksgen finds no key "
                       "that differs from a keyword in more than the case of A to Z",
                       macro, function);
    input->own_downcase = defines(input, source, "GPERF_DOWNCASE", &place);
    if (input->own_downcase)
        source_warning(source, place,
                       "with GPERF_DOWNCASE, gperf would let your gperf_downcase decide; fksgen "
                       "finds no key that differs from a keyword in more than the case of A to Z");
}
