/* What the spelling of a user's type tells about it, and how to declare a name with that type. */
#include "c/private.h"

static const char characters[] = "char wchar_t char8_t char16_t char32_t";
static const char numbers[] = "short int long float double signed unsigned enum bool _Bool size_t "
                              "int8_t int16_t int32_t int64_t uint8_t uint16_t uint32_t uint64_t";

/* The parentheses after one of these words are no part of the declarator. */
static const char operators[] = "decltype typeof typeof_unqual __typeof __typeof__ _Atomic _BitInt "
                                "alignas _Alignas __attribute__ __declspec";

/* A type's tokens, and its declarator among them. */
struct type {
    struct c_token *first, *end;
    const struct c_token *name;    /* a declared name goes before this: "[2]", ":3", or the end */
    const struct c_token *pointer; /* the last '*' of the declarator before that, or NULL */
};

static const struct c_token *find(const struct c_token *token, const struct c_token *end,
                                  const char *words)
{
    for (; token < end; token++) {
        if (c_is_among(token, words))
            return token;
    }
    return NULL;
}

static bool has(const struct type *type, const char *words)
{
    return find(type->first, type->end, words) != NULL;
}

/* The result's tokens are for the caller to release. */
static struct type read_type(const char *text)
{
    const struct c_tokens tokens = c_tokenize_code(text);
    struct type type = {.first = tokens.at, .end = &tokens.at[tokens.count - 1]};
    const bool has_body = has(&type, "{"); /* so a ':' leads to a base, and not to a width */
    const struct c_token *token = type.first;
    while (token->kind != C_END && !c_is(token, ")") && !(c_is(token, ":") && !has_body) &&
           !(c_is(token, "[") && !c_is(token + 1, "["))) {
        const struct c_token *next = c_after_arguments(token);
        if (c_is(token, "(") && token > type.first && c_is_among(token - 1, operators))
            next = c_after(token);
        else if (c_opens_declarator(token))
            next = token + 1;
        else if (c_is(token, "*") || (c_is(token, "(") && find(token, next, "*")))
            type.pointer = next - 1; /* a macro such as ATOMIC(char *) counts as one */
        token = next;
    }
    type.name = token;
    return type;
}

bool type_is_string(const char *type)
{
    return type && string_equal(type, "string");
}

bool type_mentions(const char *type, const char *words)
{
    for (struct c_scanner scanner = c_scan_string(type); c_next_code(&scanner);) {
        if (c_is_among(&scanner.token, words))
            return true;
    }
    return false;
}

static enum type_kind kind_of(const struct type *type)
{
    size_t levels = 0;
    bool is_std_string = false;
    if (has(type, "< {"))
        return TYPE_OTHER;
    for (const struct c_token *token = type->first; token->kind != C_END; token++) {
        levels += c_is_among(token, "* [");
        is_std_string |= c_is(token, "std") && c_is(token + 1, "::") &&
                         c_is_among(token + 2, "string string_view");
    }
    if ((levels == 1 && !has(type, "(") && has(type, characters)) || (levels == 0 && is_std_string))
        return TYPE_TEXT;
    if (levels > 0)
        return c_is(type->name, "[") ? TYPE_OTHER : TYPE_POINTER;
    if (has(type, characters))
        return TYPE_CHARACTER;
    return has(type, numbers) ? TYPE_NUMBER : TYPE_OTHER;
}

enum type_kind type_kind(const char *text)
{
    if (type_is_string(text))
        return TYPE_STRING;
    const struct type type = read_type(text);
    const enum type_kind kind = kind_of(&type);
    mem_release(type.first);
    return kind;
}

/* An attribute in parentheses can make a vector of a number. */
static bool is_scalar(const char *type)
{
    const enum type_kind kind = type_kind(type);
    return kind == TYPE_POINTER || (kind != TYPE_OTHER && !type_mentions(type, "( ["));
}

struct type_shape type_shape(const char *text)
{
    enum { LARGEST_ARRAY = 1 << 15 };
    const struct type type = read_type(text);
    const struct c_token *first = type.first;
    while (c_is_among(first, "const volatile"))
        first++;
    struct type_shape shape = {.is_scalar = is_scalar(text), .is_struct = c_is(first, "struct")};
    shape.is_reference = type.name > type.first && c_is_among(type.name - 1, "& &&");
    shape.scalars =
        c_is(type.name, "[") && is_scalar(mem_copy(text, (size_t)(type.name->start - text)));
    for (const struct c_token *open = type.name; c_is(open, "["); open = c_after(open)) {
        uint64_t size;
        const bool is_known = c_integer(open + 1, &size) && c_is(open + 2, "]") &&
                              size <= LARGEST_ARRAY && shape.scalars <= LARGEST_ARRAY;
        shape.scalars = is_known ? shape.scalars * (size_t)size : 0;
        shape.dimensions++;
    }
    mem_release(type.first);
    return shape;
}

/* Releases up to 1.3.0 took the star of a comment for a pointer's, and such input must still load. */
bool type_may_be_null(const char *type)
{
    const enum type_kind kind = type_kind(type);
    return kind == TYPE_STRING || kind == TYPE_POINTER ||
           (strchr(type, '*') && !type_mentions(type, "< { ["));
}

bool type_may_be_class(const char *type)
{
    if (type_mentions(type, "< : ::"))
        return true;
    return !type_mentions(type, "* string char short int long float double signed unsigned enum "
                                "bool size_t") &&
           !string_starts_with(type + (*type == 'u'), "int");
}

/* The '(' in the type of a function, such as "int (void)", or NULL. */
static const struct c_token *parameters_of(const struct type *type)
{
    const struct c_token *open = find(type->first, type->end, "( < {");
    return open && open > type->first && c_is(open, "(") && type->name->kind == C_END &&
                   c_is_among(open - 1, "void char short int long float double unsigned *") &&
                   !find(open + 1, type->end, "( [")
               ? open
               : NULL;
}

const char *type_error(const char *text, bool is_field)
{
    if (string_is_blank(text))
        return "this type is empty; write a C type, or string";
    const struct type type = read_type(text);
    const struct c_token *parameters = parameters_of(&type);
    const char last = text[strlen(text) - 1];
    if (string_equal(text, "void"))
        return "nothing can have the type void; for a pointer, write 'void *'";
    if (char_is_in(last, ";,.") && c_ending(text) == C_ENDS_CLEANLY)
        return string_format("a type does not end with '%c'; remove it", last);
    if (parameters)
        return string_format("this is the type of a function; write a pointer to it: '%.*s(*)%s'",
                             (int)(parameters->start - text), text, parameters->start);
    if (c_is(type.name, "[") && c_is(type.name + 1, "]"))
        return "this array has no size; give it one, or use a pointer or the type string";
    if (is_field || !c_is_among(type.name, "[ :"))
        return NULL;
    return string_format("a function cannot return %s, so it cannot be the value_type; make it a "
                         "field, as in fields: [{name: data, type: '%s'}], or wrap it in a struct",
                         c_is(type.name, "[") ? "an array" : "a bit-field", text);
}

const char *type_warning(const char *text)
{
    const char *flaw = c_outline(text).flaw;
    if (flaw)
        return string_format("this type %s", flaw);
    if (c_ending(text) == C_ENDS_IN_LINE_COMMENT)
        return "this type's comment would hide the rest of the declaration; write it between /* "
               "and */";
    char separator = '\0';
    for (const struct c_token *token = c_tokenize_code(text).at; token->kind != C_END;
         token = c_after_arguments(token)) {
        if (c_is_among(token, ", ;") && separator != ';')
            separator = *token->start;
    }
    return separator ? string_format("this type has a '%c', so it declares more than one thing; "
                                     "write one type",
                                     separator)
                     : NULL;
}

const char *type_near_string(const char *type)
{
    static const char *const near_misses[] = {"STRING", "STRINGS", "STR", "TEXT", NULL};
    size_t index;
    if (type_is_string(type))
        return NULL;
    if (spelling_find(string_upper(type), near_misses, &index) || !unicode_is_ascii(type, 1))
        return string_format("%s is taken for a C type; for text write string",
                             unicode_quote_string(type));
    if (string_starts_with(type, "string") &&
        char_is_in(type[strlen("string") + strspn(type + strlen("string"), " ")], "[*"))
        return "string is fksgen's type only when it stands alone; write const char * in its place";
    return NULL;
}

/* The type up to its declared name, without each const that qualifies the object itself. */
static const char *without_const(const char *text, const struct type *type)
{
    struct text kept = {0};
    const struct c_token *token = type->pointer ? type->pointer + 1 : type->first;
    for (; token < type->name; token = c_after_arguments(token)) {
        if (c_is(token, "const")) {
            text_add(&kept, text, (size_t)(token->start - text));
            text = c_end(token) + strspn(c_end(token), " ");
        }
    }
    text_add(&kept, text, (size_t)(type->name->start - text));
    return text_finish(&kept);
}

const char *ctext_declare(const char *text, enum constness constness, const char *declarator)
{
    const struct type type = read_type(text);
    const char *after = type.name->start;
    const char *before = constness == AS_WRITTEN ? mem_copy(text, (size_t)(after - text))
                                                 : without_const(text, &type);
    const size_t length = c_trimmed_length(before);
    const bool adds_const = constness == WITH_CONST, is_pointer = type.pointer != NULL;
    mem_release(type.first);
    return string_format("%s%.*s%s%s%s%.*s", adds_const && !is_pointer ? "const " : "", (int)length,
                         before, length > 0 && before[length - 1] == '*' ? "" : " ",
                         adds_const && is_pointer ? "const " : "", declarator,
                         (int)c_trimmed_length(after), after);
}
