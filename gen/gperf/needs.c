#include "gperf/needs.h"
#include "set/set.h"
#include "write/write.h"

#include <string.h>

/* templates/gperf/headers.h declares these. */
static const char stddef_types[] = " ptrdiff_t size_t ";
static const char stdint_types[] = " int8_t int16_t int32_t int64_t intptr_t"
                                   " uint8_t uint16_t uint32_t uint64_t uintptr_t ";

/* Whether the word is such as int_fast8_t, UINT32_C or INTMAX_MIN. */
static bool is_integer_name(const char *word)
{
    static const char *const widths[] = {"8", "16", "32", "64", "MAX", "PTR"};
    const char *name = string_upper(word), *last = strrchr(word, '_');
    const bool is_macro = string_equal(name, word);
    name += *name == 'U';
    if (!last || !string_starts_with(name, "INT") ||
        !strstr(is_macro ? " _C _MAX _MIN " : " _t ", string_format(" %s ", last)))
        return false;
    name += strlen("INT");
    name += string_starts_with(name, "_FAST")    ? strlen("_FAST")
            : string_starts_with(name, "_LEAST") ? strlen("_LEAST")
                                                 : 0;
    for (size_t i = 0; i < COUNT_OF(widths); i++) {
        if (string_starts_with(name, widths[i]) && strlen(name) == strlen(widths[i]) + strlen(last))
            return true;
    }
    return false;
}

static enum need need_of_word(const struct scanner *word, enum header header)
{
    if (word->kind != TOKEN_WORD)
        return NEED_NOTHING;
    if (header == HEADER_LIMITS)
        return cscan_is_among(word, macro_integer_limits) ? NEED_HEADER : NEED_NOTHING;
    if (header == HEADER_POSIX_LIMITS)
        return macros_is_posix_limit(word) ? NEED_HEADER : NEED_NOTHING;
    if (header == HEADER_STDDEF)
        return cscan_is_among(word, stddef_types)               ? NEED_TYPES
               : cscan_is(word, "NULL")                         ? NEED_NULL
               : cscan_is_among(word, " max_align_t offsetof ") ? NEED_HEADER
                                                                : NEED_NOTHING;
    if (cscan_is_among(word, stdint_types))
        return NEED_TYPES;
    const bool is_its =
        cscan_is_among(word, " PTRDIFF_MAX PTRDIFF_MIN SIG_ATOMIC_MAX SIG_ATOMIC_MIN"
                             " SIZE_MAX WCHAR_MAX WCHAR_MIN WINT_MAX WINT_MIN ") ||
        (char_is_in(*word->start, "iIuU") && is_integer_name(cscan_text(word)));
    return is_its ? NEED_HEADER : NEED_NOTHING;
}

/* Whether a declaration gives the word a meaning: as a typedef, a variable or an enumerator. */
static bool is_declared(const struct scanner *previous, struct scanner word, bool in_enum)
{
    if (word.parentheses > 0)
        return false;
    if (in_enum)
        return cscan_is_among(previous, " { , ");
    return previous->kind == TOKEN_WORD &&
           !cscan_is_among(previous, " const return sizeof throw ") && cscan_next_code(&word) &&
           cscan_is_among(&word, " ; = [ ");
}

struct survey {
    enum header header;
    const char *name;    /* if set, the one name to look for in place of the header's */
    struct text defined; /* the header's names that the input defines, with a space around each */
    struct text macros;  /* those that it uses */
    enum need need;
    const char *first_use;
};

static void note_definition(struct survey *survey, const struct scanner *name)
{
    if (survey->name ? cscan_is(name, survey->name)
                     : need_of_word(name, survey->header) != NEED_NOTHING)
        macros_note(&survey->defined, name);
}

static void find_definitions(struct survey *survey, const char *code)
{
    bool after_enum = false, in_enum = false;
    struct scanner previous = {.start = code, .next = code}, macro;
    for (struct scanner scanner = previous; cscan_next(&scanner);) {
        /* A second NULL or offsetof means the same, and is no reason to go without size_t. */
        if (cscan_defines(&scanner, &macro) && !cscan_is_among(&macro, " NULL offsetof "))
            note_definition(survey, &macro);
        if (scanner.kind == TOKEN_DIRECTIVE || scanner.kind == TOKEN_LINE_END)
            continue;
        if (scanner.kind == TOKEN_WORD && is_declared(&previous, scanner, in_enum))
            note_definition(survey, &scanner);
        in_enum = cscan_is(&scanner, "{") ? after_enum : in_enum && !cscan_is(&scanner, "}");
        after_enum = cscan_is(&scanner, "enum") ||
                     (after_enum && (scanner.kind == TOKEN_WORD || cscan_is(&scanner, ":")));
        previous = scanner;
    }
}

static void find_uses(struct survey *survey, const char *code)
{
    for (struct scanner scanner = {.next = code}; cscan_next(&scanner);) {
        const enum need need = need_of_word(&scanner, survey->header);
        if (scanner.kind == TOKEN_DIRECTIVE) {
            scanner.next = scanner.start + 1; /* its words count too */
        } else if (need != NEED_NOTHING && !cscan_is_among(&scanner, survey->defined.bytes)) {
            survey->need = need > survey->need ? need : survey->need;
            survey->first_use = survey->first_use ? survey->first_use : scanner.start;
            if (survey->header != HEADER_STDDEF && char_upper(*scanner.start) == *scanner.start)
                macros_note(&survey->macros, &scanner);
        }
    }
}

static void find_all_definitions(struct survey *survey, const struct gperf_input *input)
{
    const char *const passages[] = {input->prologue.text, input->declaration.text,
                                    input->trailer.text};
    text_put(&survey->defined, " ");
    for (size_t i = 0; i < COUNT_OF(passages); i++)
        find_definitions(survey, passages[i] ? passages[i] : "");
}

struct header_need gperf_need_of(const struct gperf_input *input, enum header header)
{
    const char *const passages[] = {input->prologue.text, input->declaration.text,
                                    input->trailer.text};
    struct survey survey = {.header = header, .need = NEED_NOTHING};
    const char *first_use = NULL;
    find_all_definitions(&survey, input);
    for (size_t i = 0; i < COUNT_OF(passages); i++) {
        find_uses(&survey, passages[i] ? passages[i] : "");
        first_use = i == 0 ? survey.first_use : first_use;
    }
    for (size_t i = 0; input->entry_type && i < input->entry_count; i++)
        find_uses(&survey, input->attributes[i].text);
    const bool clashes = survey.need == NEED_NOTHING && survey.defined.length > 1;
    return (struct header_need){clashes ? NEED_ABSENCE : survey.need, first_use,
                                survey.macros.bytes};
}

bool gperf_declares(const struct gperf_input *input, const char *name)
{
    struct survey survey = {.name = name};
    find_all_definitions(&survey, input);
    return survey.defined.length > 1;
}

bool gperf_may_define_limits(const struct gperf_input *input)
{
    const char *const passages[] = {input->prologue.text, input->declaration.text,
                                    input->trailer.text};
    struct survey survey = {.header = HEADER_LIMITS, .need = NEED_NOTHING};
    find_all_definitions(&survey, input);
    for (size_t i = 0; i < COUNT_OF(passages); i++) {
        for (struct scanner token = {.next = passages[i] ? passages[i] : ""}; cscan_next(&token);) {
            const char *line = token.kind == TOKEN_DIRECTIVE ? cscan_text(&token) : "";
            const char *name = strstr(line, "include");
            if (name && !header_is_standard(name + strlen("include")))
                return true;
        }
    }
    return survey.defined.length > 1 || gperf_need_of(input, HEADER_LIMITS).need == NEED_HEADER;
}
