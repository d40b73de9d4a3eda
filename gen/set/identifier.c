#include "base/base.h"
#include "set/set.h"

#include <string.h>

/* Words that cannot name a member in C, up to C23, or in C++, up to C++20. */
static const char reserved_words[] =
    " NULL _Alignas _Alignof _Atomic _BitInt _Bool _Complex _Generic _Imaginary _Noreturn"
    " _Static_assert _Thread_local alignas alignof and and_eq asm auto bitand bitor bool break case"
    " catch char char16_t char32_t char8_t class co_await co_return co_yield compl concept const"
    " const_cast consteval constexpr constinit continue decltype default delete do double"
    " dynamic_cast else enum explicit export extern false float for friend goto if inline int long"
    " mutable namespace new noexcept not not_eq nullptr operator or or_eq private protected public"
    " register reinterpret_cast requires restrict return short signed sizeof static static_assert"
    " static_cast struct switch template this thread_local throw true try typedef typeid typename"
    " typeof typeof_unqual union unsigned using virtual void volatile wchar_t while xor xor_eq ";

static bool is_listed(const char *word, const char *list)
{
    return strstr(list, string_format(" %s ", word)) != NULL;
}

const char *identifier_check(const char *what, const char *text, size_t length)
{
    size_t valid = 0;
    while (valid < length && char_is_word(text[valid]))
        valid++;
    if (length == 0 || valid < length || char_is_digit(text[0]))
        return string_format("%s %s is not a C identifier; use ASCII letters, digits and "
                             "underscores, and do not start with a digit",
                             what, unicode_quote(text, length));
    if (length > LIMIT_NAME_LENGTH)
        return string_format("%s %s is longer than the limit of %d bytes", what,
                             unicode_quote(text, length), LIMIT_NAME_LENGTH);
    return NULL;
}

const char *identifier_check_prefix(const char *name)
{
    const char *problem = identifier_check("name", name, strlen(name));
    if (!problem && is_listed(string_upper(name), " FKS FKS_DICT "))
        return string_format("name '%s' is the runtime's own prefix; choose another", name);
    return problem;
}

const char *identifier_check_field(const char *name)
{
    const char *problem = identifier_check("field name", name, strlen(name));
    if (problem)
        return problem;
    if (is_listed(name, " key value id "))
        return string_format("field name '%s' has its own meaning in a record; choose another",
                             name);
    if (is_listed(name, reserved_words))
        return string_format("field name '%s' is reserved in C or C++; choose another", name);
    return NULL;
}

const char *identifier_from_path(const char *path)
{
    const char *base = path_base_name(path), *dot = strrchr(base, '.');
    const size_t length = dot && dot != base ? (size_t)(dot - base) : strlen(base);
    struct text stem = {0};
    for (size_t i = 0; i < length && stem.length < LIMIT_NAME_LENGTH - strlen("kw_");) {
        text_add(&stem, char_is_word(base[i]) ? &base[i] : "_", 1);
        unicode_next(base, length, &i);
    }
    const char *name = text_finish(&stem);
    return identifier_check_prefix(name) ? string_format("kw_%s", name) : name;
}

/* Whether each part of a name such as lang::lexer is an identifier, and if asked no reserved word. */
static bool has_sound_parts(const char *text, bool may_be_reserved)
{
    for (;; text += strlen("::")) {
        const size_t length = strcspn(text, ":");
        if (identifier_check("", text, length) ||
            (!may_be_reserved && is_listed(mem_copy(text, length), reserved_words)))
            return false;
        text += length;
        if (!string_starts_with(text, "::"))
            return *text == '\0';
    }
}

bool identifier_is_name(const char *text)
{
    return has_sound_parts(text + (string_starts_with(text, "::") ? strlen("::") : 0), true);
}

const char *identifier_check_namespace(const char *text)
{
    if (has_sound_parts(text, false))
        return NULL;
    return string_format("%s cannot name a namespace; write identifiers that are not keywords of "
                         "C++, with :: between them, as in lang::lexer",
                         unicode_quote_string(text));
}
