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
    struct text macros;    /* those of the header's that it uses, as macros_note lists them */
};

struct survey {
    struct header_need of[HEADER_COUNT];
    struct text defined; /* the headers' names that the input defines, with a space around each */
    bool has_downcase;   /* the input defines gperf_downcase */
    bool includes_own_header; /* which may define any name */
};

/* templates/gperf/headers.h declares these. */
static const char declared_types[] = "ptrdiff_t size_t int8_t int16_t int32_t int64_t intptr_t"
                                     " uint8_t uint16_t uint32_t uint64_t uintptr_t";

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

/* Returns HEADER_COUNT for a word that is none of the headers' names. */
static enum header header_of(const struct c_token *word)
{
    if (word->kind != C_NAME)
        return HEADER_COUNT;
    if (c_is_among(word, macro_integer_limits))
        return HEADER_LIMITS;
    if (macros_is_posix_limit(word))
        return HEADER_POSIX_LIMITS;
    if (c_is_among(word, "NULL max_align_t offsetof ptrdiff_t size_t"))
        return HEADER_STDDEF;
    const bool is_stdint = c_is_among(word, "PTRDIFF_MAX PTRDIFF_MIN SIG_ATOMIC_MAX SIG_ATOMIC_MIN"
                                            " SIZE_MAX WCHAR_MAX WCHAR_MIN WINT_MAX WINT_MIN") ||
                           (char_is_in(*word->start, "iIuU") && is_integer_name(c_spelling(word)));
    return is_stdint ? HEADER_STDINT : HEADER_COUNT;
}

static void note_definition(struct survey *survey, const struct c_token *name)
{
    const enum header header = header_of(name);
    survey->has_downcase |= c_is(name, "gperf_downcase");
    if (header != HEADER_COUNT) {
        macros_note(&survey->defined, name);
        survey->of[header].need = NEED_ABSENCE;
    }
}

static void find_definitions(struct survey *survey, const char *code)
{
    const struct c_tokens all = gperf_tokens(code), plain = c_tokenize_code(code);
    struct c_macro macro;
    for (const struct c_token *token = all.at; token->kind != C_END; token++) {
        /* A second NULL or offsetof means the same, and is no reason to go without size_t. */
        if (c_read_macro(token, &macro) && !c_is_among(macro.name, "NULL offsetof"))
            note_definition(survey, macro.name);
        if (c_is_directive(token, "include include_next"))
            survey->includes_own_header |= !header_is_standard(c_spelling(token + 2));
    }
    for (const struct c_token *token = plain.at; token->kind != C_END; token++) {
        if ((header_of(token) != HEADER_COUNT || c_is(token, "gperf_downcase")) &&
            c_is_declared_here(&plain, token))
            note_definition(survey, token);
    }
}

static void find_uses(struct survey *survey, const char *code, bool is_prologue)
{
    for (struct c_scanner scanner = c_scan_string(code ? code : ""); c_next(&scanner);) {
        const struct c_token *word = &scanner.token;
        const enum header header = header_of(word);
        if (header == HEADER_COUNT || c_is_among(word, survey->defined.bytes))
            continue;
        struct header_need *own = &survey->of[header];
        const enum need need = c_is_among(word, declared_types) ? NEED_TYPES
                               : c_is(word, "NULL")             ? NEED_NULL
                                                                : NEED_HEADER;
        own->need = need > own->need ? need : own->need;
        if (is_prologue && !own->first_use)
            own->first_use = word->start;
        if (header != HEADER_STDDEF && char_upper(*word->start) == *word->start)
            macros_note(&own->macros, word);
    }
}

const struct survey *gperf_survey(const struct gperf_input *input)
{
    const char *const code[] = {input->prologue.text, input->declaration.text, input->trailer.text};
    struct survey *survey = mem_zeroed(1, sizeof *survey);
    text_put(&survey->defined, " ");
    for (enum header header = 0; header < HEADER_COUNT; header++)
        survey->of[header].need = NEED_NOTHING;
    for (size_t i = 0; i < COUNT_OF(code); i++)
        find_definitions(survey, code[i]);
    for (size_t i = 0; i < COUNT_OF(code); i++)
        find_uses(survey, code[i], i == 0);
    for (size_t i = 0; input->entry_type && i < input->entry_count; i++)
        find_uses(survey, input->attributes[i].text, false);
    return survey;
}

/* `wanted` marks the headers to print. Where the types will do, C++ gets only those. */
static void define_headers(struct emitter *emitter, const struct header_need *needs,
                           const bool *wanted)
{
    struct text macros = {0};
    for (enum header header = 0; header < HEADER_COUNT; header++) {
        if (wanted[header])
            text_add(&macros, needs[header].macros.bytes, needs[header].macros.length);
    }
    macros_define(emitter, text_finish(&macros));
    define_flag(emitter, "supplies_limits", wanted[HEADER_LIMITS]);
    define_flag(emitter, "supplies_stddef", wanted[HEADER_STDDEF]);
    define_flag(emitter, "supplies_stdint", wanted[HEADER_STDINT]);
    define_flag(emitter, "declares_stddef",
                wanted[HEADER_STDDEF] && needs[HEADER_STDDEF].need != NEED_HEADER);
    define_flag(emitter, "declares_stdint", needs[HEADER_STDINT].need != NEED_HEADER);
    define_flag(emitter, "needs_null", needs[HEADER_STDDEF].need == NEED_NULL);
}

/*
 * The headers follow the prologue, so that its config.h or _GNU_SOURCE comes first. One that has to
 * go in earlier comes again at the end, since the earlier place may be inside an #if.
 */
static void print_prologue(struct emitter *emitter)
{
    const struct gperf_context *context = emitter->context;
    const struct passage *prologue = &context->input->prologue;
    const struct header_need *needs = context->survey->of;
    const char *code = prologue->text ? prologue->text : "";
    const enum naming naming = emitter->names.naming;
    const size_t length = strlen(code);
    size_t offsets[HEADER_COUNT], printed = 0;
    for (enum header header = 0; header < HEADER_COUNT; header++)
        offsets[header] = needs[header].need > NEED_NOTHING
                              ? c_include_offset(code, needs[header].first_use)
                              : length;
    emitter->names.naming = NAMING_RUNTIME; /* the standard names stay as they are */
    do {
        size_t next = length;
        bool wanted[HEADER_COUNT];
        for (enum header header = 0; header < HEADER_COUNT; header++)
            next = offsets[header] < next ? offsets[header] : next;
        for (enum header header = 0; header < HEADER_COUNT; header++) {
            wanted[header] = offsets[header] == next && needs[header].need != NEED_ABSENCE;
            offsets[header] = wanted[header] ? length : offsets[header];
        }
        gperf_print_part(emitter, prologue, printed, next);
        define_headers(emitter, needs, wanted);
        template_render(emitter, "gperf/headers.h", NULL);
        printed = next;
    } while (printed < length);
    emitter->names.naming = naming;
}

void gperf_define_prologue(struct emitter *emitter)
{
    const struct gperf_context *context = emitter->context;
    const struct survey *survey = context->survey;
    define_headers(emitter, survey->of, (const bool[HEADER_COUNT]){false});
    /* One #if for all the limits is enough, unless the input may define some of them. */
    define_flag(emitter, "guards_each_limit",
                survey->includes_own_header || survey->of[HEADER_LIMITS].need != NEED_NOTHING);
    define_flag(emitter, "defines_downcase", !survey->has_downcase);
    define_rows(emitter, "prologue", print_prologue);
}
