#include "c/type.h"
#include "base/base.h"
#include "c/cscan.h"
#include "set/set.h"

#include <string.h>

static const char characters[] = " char wchar_t char8_t char16_t char32_t ";
static const char numbers[] = " short int long float double signed unsigned enum bool _Bool size_t"
                              " int8_t int16_t int32_t int64_t uint8_t uint16_t uint32_t uint64_t ";

static bool mentions(const char *type, const char *words)
{
    for (struct scanner scanner = {.next = type}; cscan_next_code(&scanner);) {
        if (cscan_is_among(&scanner, words))
            return true;
    }
    return false;
}

enum type_kind type_kind(const char *type)
{
    if (type_is_string(type))
        return TYPE_STRING;
    if (strpbrk(type, "<{"))
        return TYPE_OTHER;
    size_t levels = 0;
    for (const char *c = type; *c; c++)
        levels += char_is_in(*c, "*[");
    if ((levels == 1 && !strchr(type, '(') && mentions(type, characters)) ||
        (levels == 0 && strstr(type, "std::string")))
        return TYPE_TEXT;
    if (levels > 0)
        return type[type_name_offset(type)] == '[' ? TYPE_OTHER : TYPE_POINTER;
    if (mentions(type, characters))
        return TYPE_CHARACTER;
    return mentions(type, numbers) ? TYPE_NUMBER : TYPE_OTHER;
}

/* Template arguments, comments, a struct's members and an attribute's brackets are not the declarator's. */
size_t type_name_offset(const char *type)
{
    size_t depth = 0;
    for (const char *c = type; *c; c++) {
        if (string_starts_with(c, "::")) {
            c++;
        } else if (string_starts_with(c, "/*") && strstr(c + 2, "*/")) {
            c = strstr(c + 2, "*/") + 1;
        } else if (string_starts_with(c, "[[") && strstr(c, "]]")) {
            c = strstr(c, "]]") + 1;
        } else if (depth == 0 && *c == '(' && c[1 + strspn(c + 1, " ")] == '*') {
            return (size_t)(c - type) + strcspn(c, ")[");
        } else if (char_is_in(*c, "<{(")) {
            depth++;
        } else if (char_is_in(*c, ">})")) {
            depth -= depth > 0;
        } else if (depth == 0 && (*c == '[' || (*c == ':' && !strchr(c, '{')))) {
            return (size_t)(c - type);
        }
    }
    return strlen(type);
}

static bool is_function(const char *type)
{
    struct scanner scanner = {.next = type};
    bool follows_type = false;
    while (cscan_next_code(&scanner) && !cscan_is_among(&scanner, " ( < { "))
        follows_type =
            cscan_is_among(&scanner, " void char short int long float double unsigned * ");
    return follows_type && cscan_is(&scanner, "(") && !strpbrk(scanner.next, "([");
}

const char *type_refuse(const char *type, bool is_field)
{
    const char *suffix = type + type_name_offset(type);
    if (string_equal(type, "void"))
        return "nothing can have the type void; for a pointer, write 'void *'";
    const char last = type[strlen(type) - 1];
    if (char_is_in(last, ";,.") && !strstr(type, "//"))
        return string_format("a type does not end with '%c'; remove it", last);
    if (*suffix == '\0' && is_function(type)) {
        const char *parameters = strchr(type, '(');
        return string_format("this is the type of a function; write a pointer to it: '%.*s(*)%s'",
                             (int)(parameters - type), type, parameters);
    }
    if (string_starts_with(suffix, "[]"))
        return "this array has no size; give it one, or use a pointer or the type string";
    if (is_field || !char_is_in(*suffix, "[:"))
        return NULL;
    return string_format("a function cannot return %s, so it cannot be the value_type; make it a "
                         "field, as in fields: [{name: data, type: '%s'}], or wrap it in a struct",
                         *suffix == '[' ? "an array" : "a bit-field", type);
}

bool type_mentions(const char *type, const char *word)
{
    for (const char *found = type; (found = strstr(found, word)); found++) {
        if ((found == type || !char_is_word(found[-1])) && !char_is_word(found[strlen(word)]))
            return true;
    }
    return false;
}

bool type_may_be_class(const char *type)
{
    static const char *const plain_words[] = {"string", "char",  "short",  "int",
                                              "long",   "float", "double", "signed",
                                              "enum",   "bool",  "size_t", "unsigned"};
    if (strpbrk(type, "<:"))
        return true;
    for (size_t i = 0; i < COUNT_OF(plain_words); i++) {
        if (type_mentions(type, plain_words[i]))
            return false;
    }
    return !strchr(type, '*') && !string_starts_with(type + (*type == 'u'), "int");
}
