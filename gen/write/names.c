/* Decides what each name in a template becomes in the emitted file. */
#include "base/base.h"
#include "write/write.h"

#include <string.h>

/* Macros that the user defines, or that the files of several tables share. */
static const char shared_macros[] = " FKS_HAS_INTEGER_TYPES FKS_NO_INCLUDES FKS_NO_VECTOR"
                                    " FKS_OWNS_DOWNCASE FKS_PADDING FKS_PORTABLE ";

/* The words of C, C++ and their preprocessor that templates use, and gperf's own. */
static const char common_words[] =
    " GPERF_CASE_MEMCMP GPERF_CASE_STRCMP GPERF_CASE_STRNCMP GPERF_DOWNCASE NULL _WIN32"
    " break char class const define defined elif else endif enum for gperf_downcase if ifdef"
    " ifndef inline int long memcpy namespace nullptr operator private public reinterpret_cast "
    "return short signed size_t"
    " sizeof static static_cast struct typedef undef union unsigned void while"
    " pragma GCC diagnostic push ignored pop ";

static const char *const plain_types[][2] = {
    {"int16_t", "short"},           {"int32_t", "long"},        {"uint8_t", "unsigned char"},
    {"uint16_t", "unsigned short"}, {"uint32_t", "kw_fks_u32"}, {"uint64_t", "kw_fks_u64"},
};

static bool is_listed(const char *word, const char *list)
{
    const size_t length = strlen(word);
    for (const char *found = list; found && (found = strstr(found, word)); found++) {
        if (found[-1] == ' ' && found[length] == ' ')
            return true;
    }
    return false;
}

static const char *without_type(const char *word)
{
    for (size_t i = 0; i < COUNT_OF(plain_types); i++) {
        if (string_equal(word, plain_types[i][0]))
            return plain_types[i][1];
    }
    return word;
}

static const char *guarded(const char *word)
{
    const bool stays = char_is_digit(*word) || string_starts_with(word, "__") ||
                       string_starts_with(word, "kw_") || is_listed(word, common_words) ||
                       is_listed(word, shared_macros) || without_type(word) != word;
    return stays ? word : string_format("fks_%s", word);
}

/* Whether the file does without this macro, and has got its words. */
static bool spell_out(struct names *names, struct text *out, const char *word)
{
    const bool is_inline = string_equal(word, "FKS_INLINE") || string_equal(word, "FKS_STATIC");
    const char *words = is_inline                                              ? names->inline_words
                        : names->has_nullptr && string_equal(word, "FKS_NULL") ? "nullptr"
                                                                               : NULL;
    for (const char *next = words; next && *next; next += *next == ' ') {
        const size_t length = strcspn(next, " ");
        text_put(out, next == words ? "" : " ");
        names_add(names, out, mem_copy(next, length), true);
        next += length;
    }
    return words != NULL;
}

void names_add(struct names *names, struct text *out, const char *word, bool is_code)
{
    if (spell_out(names, out, word))
        return;
    const bool is_copied = names->naming != NAMING_RUNTIME && !is_listed(word, shared_macros) &&
                           (string_starts_with(word, "fks_") || string_starts_with(word, "FKS_"));
    if (names->naming == NAMING_GUARDED && is_code && !is_copied)
        word = guarded(word);
    if (names->naming == NAMING_GUARDED && is_code)
        word = without_type(word);
    const bool is_own = string_starts_with(word, "kw_");
    if (is_code && (is_own || is_copied) && !names_need(names, word))
        text_format(&names->named, " %s ", word);

    if (is_copied)
        text_format(out, "%s_fks%s", names->prefix, word + strlen("fks"));
    else if (is_own || string_starts_with(word, "KW_"))
        text_format(out, "%s%s", is_own ? names->prefix : names->upper_prefix, word + strlen("kw"));
    else
        text_put(out, word);
}

bool names_need(const struct names *names, const char *helper)
{
    return is_listed(helper, names->named.bytes);
}
