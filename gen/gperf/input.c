#include "gperf/input.h"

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

const char *gperf_comparison(const struct gperf_options *options)
{
    return gperf_has(options, GPERF_COMPARE_LENGTHS)   ? "memcmp"
           : gperf_has(options, GPERF_COMPARE_STRNCMP) ? "strncmp"
                                                       : "strcmp";
}

size_t passage_place(const struct passage *passage, const char *character,
                     const struct source *source)
{
    size_t place = passage->place;
    for (const char *next = passage->text; next < character; next++)
        place = (*next == '\n' ? source_line_end(source, place) : place) + 1;
    return place;
}
