#include "gperf/prologue.h"
#include "c/cscan.h"
#include "gperf/needs.h"
#include "gperf/passage.h"
#include "write/write.h"

#include <string.h>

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

/* One test for them all, for an input that gives no reason to test each. */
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
 * Where a header goes that the input uses, as an offset into the prologue. That is the end, unless
 * the prologue leaves a brace open. Then it is the last start of a line at file scope before the
 * declaration that first uses the header. An `extern "C" {` does not leave file scope.
 */
static size_t header_offset(const char *code, const char *first_use)
{
    struct scanner scanner = {.next = code}, previous = scanner;
    size_t offset = 0, linkages = 0;
    bool between = true, is_late = false;
    previous.start = code;
    while (cscan_next(&scanner)) {
        if (scanner.kind == TOKEN_LINE_END) {
            if (between && !is_late && scanner.braces == linkages)
                offset = (size_t)(scanner.next - code);
        } else if (scanner.kind != TOKEN_DIRECTIVE) {
            const bool opens_linkage =
                cscan_is(&scanner, "{") && *previous.start == '"' && scanner.braces == linkages + 1;
            linkages += opens_linkage;
            linkages = scanner.braces < linkages ? scanner.braces : linkages;
            between = opens_linkage || cscan_is_among(&scanner, " ; } ");
            is_late |= first_use && scanner.start >= first_use && scanner.kind == TOKEN_WORD &&
                       !cscan_is(&scanner, "extern");
            previous = scanner;
        }
    }
    return scanner.braces > linkages || (scanner.braces > 0 && is_late) ? offset : strlen(code);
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
        needs[header] = gperf_need_of(input, header);
        offsets[header] = needs[header].need > NEED_NOTHING
                              ? header_offset(code, needs[header].first_use)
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
    define_flag(emitter, "guards_each_limit", gperf_may_define_limits(gperf_input_of(emitter)));
    define_text(emitter, "limit", NULL);
    define_text(emitter, "limit_value", NULL);
    define_rows(emitter, "limits_guard", print_limits_guard);
    define_rows(emitter, "integer_limits", print_limits);
    define_rows(emitter, "prologue", print_prologue);
}
