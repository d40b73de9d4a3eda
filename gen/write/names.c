#include "write/names.h"

#include "base/spelling.h"

#include <string.h>

/* The words of C, C++ and their preprocessor that templates use, and the user's own switches. */
static const char common_words[] =
    " FKS_NO_INCLUDES FKS_NO_VECTOR FKS_PADDING FKS_PORTABLE NULL break char class const define"
    " defined elif else endif enum error extern for if ifdef ifndef inline int long namespace"
    " nullptr offsetof pragma private public return short signed size_t sizeof static static_cast"
    " struct typedef undef unsigned void while ";

/* Tables that need an int of 32 bits check for one. */
static const char *const plain_types[][2] = {
    {"int8_t", "signed char"},      {"uint8_t", "unsigned char"}, {"int16_t", "short"},
    {"uint16_t", "unsigned short"}, {"int32_t", "int"},           {"uint32_t", "unsigned int"},
    {"uint64_t", "kw_fks_uint64"},
};

static bool find_helper(const char *word, size_t *helper)
{
    size_t index;
    for (*helper = 0; *helper < helper_count; ++*helper) {
        if (spelling_find(word, helpers[*helper].names, &index))
            return true;
    }
    return false;
}

static const char *guarded(const char *word)
{
    for (size_t i = 0; i < COUNT_OF(plain_types); i++) {
        if (string_equal(word, plain_types[i][0]))
            return plain_types[i][1];
    }
    const bool stays = char_is_digit(*word) || string_starts_with(word, "__") ||
                       string_starts_with(word, "kw_") ||
                       strstr(common_words, string_format(" %s ", word));
    return stays ? word : string_format("fks_%s", word);
}

void names_add(struct names *names, struct text *out, const char *word, bool is_code)
{
    size_t helper;
    bool is_helper = find_helper(word, &helper);
    if (names->naming == NAMING_GUARDED && is_code && !is_helper) {
        word = guarded(word);
        is_helper = find_helper(word, &helper);
    }
    const bool is_own = string_starts_with(word, "kw_");
    const bool is_copied = is_helper && !is_own && names->naming != NAMING_RUNTIME;
    if (is_helper && is_code && (is_own || is_copied))
        names->is_named[helper] = true;

    if (is_copied)
        text_format(out, "%s_fks%s", names->prefix, word + strlen("fks"));
    else if (is_own || string_starts_with(word, "KW_"))
        text_format(out, "%s%s", is_own ? names->prefix : names->upper_prefix, word + strlen("kw"));
    else
        text_put(out, word);
}
