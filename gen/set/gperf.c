#include "set/gperf.h"

static const char *const defaults[GPERF_OPTION_COUNT] = {
    [GPERF_OUTPUT] = "-",
    [GPERF_DELIMITERS] = ",",
    [GPERF_LANGUAGE] = "ANSI-C",
    [GPERF_HASH_NAME] = "hash",
    [GPERF_LOOKUP_NAME] = "in_word_set",
    [GPERF_CLASS_NAME] = "Perfect_Hash",
    [GPERF_POOL_NAME] = "stringpool",
    [GPERF_CONSTANTS_PREFIX] = "",
    [GPERF_WORDLIST_NAME] = "wordlist",
    [GPERF_LENGTH_TABLE_NAME] = "lengthtable",
};

bool gperf_has(const struct gperf_options *options, enum gperf_option option)
{
    return options->values[option] != NULL;
}

const char *gperf_value(const struct gperf_options *options, enum gperf_option option)
{
    return options->values[option] ? options->values[option] : defaults[option];
}
