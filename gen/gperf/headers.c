/*
 * Finds what the C in a gperf input needs of the standard headers, and prints the prologue with those
 * headers where they change nothing that it means.
 */
#include "gperf/private.h"

/* <limits.h> counts as two: the limits of the integer types, and the names that POSIX adds. */
enum header { HEADER_LIMITS, HEADER_POSIX_LIMITS, HEADER_STDDEF, HEADER_STDINT, HEADER_COUNT };

/* In rising order. A name that the input defines itself does not count as used. */
enum need {
    NEED_ABSENCE, /* it defines one of the header's names, and uses no other */
    NEED_NOTHING,
    NEED_TYPES, /* only types that C++ can be given without the header */
    NEED_NULL,  /* and NULL, which many other headers define too */
    NEED_HEADER
};

struct header_need {
    enum need need;
    const char *first_use; /* in the prologue, or NULL */
    const char *macros;    /* those of the header's that it uses, as macros_note lists them */
};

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

static enum need need_of_word(const struct c_token *word, enum header header)
{
    if (word->kind != C_NAME)
        return NEED_NOTHING;
    if (header == HEADER_LIMITS)
        return c_is_among(word, macro_integer_limits) ? NEED_HEADER : NEED_NOTHING;
    if (header == HEADER_POSIX_LIMITS)
        return macros_is_posix_limit(word) ? NEED_HEADER : NEED_NOTHING;
    if (header == HEADER_STDDEF)
        return c_is_among(word, stddef_types)             ? NEED_TYPES
               : c_is(word, "NULL")                       ? NEED_NULL
               : c_is_among(word, "max_align_t offsetof") ? NEED_HEADER
                                                          : NEED_NOTHING;
    if (c_is_among(word, stdint_types))
        return NEED_TYPES;
    const bool is_its = c_is_among(word, "PTRDIFF_MAX PTRDIFF_MIN SIG_ATOMIC_MAX SIG_ATOMIC_MIN"
                                         " SIZE_MAX WCHAR_MAX WCHAR_MIN WINT_MAX WINT_MIN") ||
                        (char_is_in(*word->start, "iIuU") && is_integer_name(c_spelling(word)));
    return is_its ? NEED_HEADER : NEED_NOTHING;
}

struct survey {
    enum header header;
    const char *name;    /* if set, the one name to look for in place of the header's */
    struct text defined; /* the header's names that the input defines, with a space around each */
    struct text macros;  /* those that it uses */
    enum need need;
    const char *first_use;
};

static bool is_sought(const struct survey *survey, const struct c_token *name)
{
    return survey->name ? c_is(name, survey->name)
                        : need_of_word(name, survey->header) != NEED_NOTHING;
}

static void find_definitions(struct survey *survey, const char *code)
{
    const struct c_tokens all = c_tokenize(code, strlen(code)), plain = c_tokenize_code(code);
    struct c_macro macro;
    for (const struct c_token *token = all.at; token->kind != C_END; token++) {
        /* A second NULL or offsetof means the same, and is no reason to go without size_t. */
        if (c_read_macro(token, &macro) && !c_is_among(macro.name, "NULL offsetof") &&
            is_sought(survey, macro.name))
            macros_note(&survey->defined, macro.name);
    }
    for (const struct c_token *token = plain.at; token->kind != C_END; token++) {
        if (is_sought(survey, token) && c_is_declared_here(&plain, token))
            macros_note(&survey->defined, token);
    }
    mem_release(all.at);
    mem_release(plain.at);
}

static void find_uses(struct survey *survey, const char *code)
{
    for (struct c_scanner scanner = c_scan_string(code); c_next(&scanner);) {
        const struct c_token *word = &scanner.token;
        const enum need need = need_of_word(word, survey->header);
        if (need == NEED_NOTHING || c_is_among(word, survey->defined.bytes))
            continue;
        survey->need = need > survey->need ? need : survey->need;
        survey->first_use = survey->first_use ? survey->first_use : word->start;
        if (survey->header != HEADER_STDDEF && char_upper(*word->start) == *word->start)
            macros_note(&survey->macros, word);
    }
}

/* The C of the prologue, the struct or the trailer. */
enum { PASSAGE_COUNT = 3 };
static const char *code_of(const struct gperf_input *input, size_t number)
{
    const char *const passages[PASSAGE_COUNT] = {input->prologue.text, input->declaration.text,
                                                 input->trailer.text};
    return passages[number] ? passages[number] : "";
}

static void find_all_definitions(struct survey *survey, const struct gperf_input *input)
{
    text_put(&survey->defined, " ");
    for (size_t i = 0; i < PASSAGE_COUNT; i++)
        find_definitions(survey, code_of(input, i));
}

static struct header_need need_of(const struct gperf_input *input, enum header header)
{
    struct survey survey = {.header = header, .need = NEED_NOTHING};
    const char *first_use = NULL;
    find_all_definitions(&survey, input);
    for (size_t i = 0; i < PASSAGE_COUNT; i++) {
        find_uses(&survey, code_of(input, i));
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

/* Whether the input names one of the integer limits, or includes a header that may define one. */
static bool may_define_limits(const struct gperf_input *input)
{
    struct survey survey = {.header = HEADER_LIMITS, .need = NEED_NOTHING};
    find_all_definitions(&survey, input);
    for (size_t i = 0; i < PASSAGE_COUNT; i++) {
        const struct c_tokens tokens = c_tokenize(code_of(input, i), strlen(code_of(input, i)));
        for (const struct c_token *token = tokens.at; token->kind != C_END; token++) {
            if (c_is_directive(token, "include include_next") &&
                !header_is_standard(c_spelling(token + 2)))
                return true;
        }
    }
    return survey.defined.length > 1 || need_of(input, HEADER_LIMITS).need == NEED_HEADER;
}

/* The integer limits of <limits.h>, from the macros that gcc and clang define. */
static const struct {
    const char *name, *value;
} limits[] = {
    {"CHAR_BIT", "__CHAR_BIT__"},
    {"SCHAR_MIN", "(-__SCHAR_MAX__ - 1)"},
    {"SCHAR_MAX", "__SCHAR_MAX__"},
    {"UCHAR_MAX", "(__SCHAR_MAX__ * 2 + 1)"},
    {"CHAR_MIN", "('\\377' > 0 ? 0 : SCHAR_MIN)"},
    {"CHAR_MAX", "('\\377' > 0 ? __SCHAR_MAX__ * 2 + 1 : __SCHAR_MAX__)"},
    {"SHRT_MIN", "(-__SHRT_MAX__ - 1)"},
    {"SHRT_MAX", "__SHRT_MAX__"},
    {"USHRT_MAX", "0xffff"},
    {"INT_MIN", "(-__INT_MAX__ - 1)"},
    {"INT_MAX", "__INT_MAX__"},
    {"UINT_MAX", "(__INT_MAX__ * 2U + 1)"},
    {"LONG_MIN", "(-__LONG_MAX__ - 1)"},
    {"LONG_MAX", "__LONG_MAX__"},
    {"ULONG_MAX", "(__LONG_MAX__ * 2UL + 1)"},
    {"LLONG_MIN", "(-__LONG_LONG_MAX__ - 1)"},
    {"LLONG_MAX", "__LONG_LONG_MAX__"},
    {"ULLONG_MAX", "(__LONG_LONG_MAX__ * 2ULL + 1)"},
};

/* Prints one #if for all the limits, which is enough if the input cannot define any of them. */
static void print_limits_guard(struct emitter *emitter)
{
    text_put(emitter->out, "#if !(");
    for (size_t i = 0; i < COUNT_OF(limits); i++) {
        const char *test = string_format("defined %s", limits[i].name);
        if (i > 0) {
            text_put(emitter->out, " ||");
            rows_make_room(emitter->out, strlen(test) + strlen(" || \\"), " \\\n      ");
        }
        text_put(emitter->out, test);
    }
    text_put(emitter->out, ")\n");
}

static void print_limits(struct emitter *emitter)
{
    for (size_t i = 0; i < COUNT_OF(limits); i++) {
        define_text(emitter, "limit", limits[i].name);
        define_text(emitter, "limit_value", limits[i].value);
        template_render(emitter, "gperf/headers.h", "limit");
    }
}

/* `wanted` marks the headers to print. Where the types will do, C++ gets only those. */
static void define_header_variables(struct emitter *emitter, const struct header_need *needs,
                                    const bool *wanted)
{
    struct text macros = {0};
    for (enum header header = 0; header < HEADER_COUNT; header++)
        text_put(&macros, wanted[header] && needs[header].macros ? needs[header].macros : "");
    macros_define(emitter, macros.bytes);
    define_flag(emitter, "supplies_limits", wanted[HEADER_LIMITS]);
    define_flag(emitter, "supplies_stddef", wanted[HEADER_STDDEF]);
    define_flag(emitter, "supplies_stdint", wanted[HEADER_STDINT]);
    define_flag(emitter, "declares_stddef",
                wanted[HEADER_STDDEF] && needs[HEADER_STDDEF].need != NEED_HEADER);
    define_flag(emitter, "declares_stdint",
                wanted[HEADER_STDINT] && needs[HEADER_STDINT].need != NEED_HEADER);
    define_flag(emitter, "needs_null", needs[HEADER_STDDEF].need == NEED_NULL);
}

static void print_headers(struct emitter *emitter, const struct header_need *needs,
                          const bool *wanted)
{
    define_header_variables(emitter, needs, wanted);
    const enum naming naming = emitter->names.naming;
    emitter->names.naming = NAMING_RUNTIME; /* the standard names stay as they are */
    template_render(emitter, "gperf/headers.h", NULL);
    emitter->names.naming = naming;
}

/*
 * The headers follow the prologue, so that its config.h or _GNU_SOURCE comes first. One that has to
 * go in earlier comes again at the end, since the earlier place may be inside an #if.
 */
static void print_prologue(struct emitter *emitter)
{
    const struct gperf_input *input = gperf_input_of(emitter);
    const char *code = input->prologue.text ? input->prologue.text : "";
    const size_t length = strlen(code);
    struct header_need needs[HEADER_COUNT];
    size_t offsets[HEADER_COUNT], printed = 0;
    for (enum header header = 0; header < HEADER_COUNT; header++) {
        needs[header] = need_of(input, header);
        offsets[header] = needs[header].need > NEED_NOTHING
                              ? c_include_offset(code, needs[header].first_use)
                              : length;
    }
    for (bool is_last = false; !is_last;) {
        size_t next = length;
        bool wanted[HEADER_COUNT];
        for (enum header header = 0; header < HEADER_COUNT; header++)
            next = offsets[header] < next ? offsets[header] : next;
        is_last = next == length;
        for (enum header header = 0; header < HEADER_COUNT; header++) {
            wanted[header] = offsets[header] == next && needs[header].need != NEED_ABSENCE;
            offsets[header] = wanted[header] ? length : offsets[header];
        }
        gperf_print_part(emitter, &input->prologue, printed, next);
        print_headers(emitter, needs, wanted);
        printed = next;
    }
}

void gperf_define_prologue(struct emitter *emitter)
{
    const struct header_need needs[HEADER_COUNT] = {{0}};
    const bool wanted[HEADER_COUNT] = {false};
    define_header_variables(emitter, needs, wanted);
    define_flag(emitter, "guards_each_limit", may_define_limits(gperf_input_of(emitter)));
    define_text(emitter, "limit", NULL);
    define_text(emitter, "limit_value", NULL);
    define_rows(emitter, "limits_guard", print_limits_guard);
    define_rows(emitter, "integer_limits", print_limits);
    define_rows(emitter, "prologue", print_prologue);
}
