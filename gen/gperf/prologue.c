#include "gperf/prologue.h"
#include "c/cscan.h"
#include "gperf/needs.h"
#include "gperf/passage.h"
#include "write/write.h"

#include <string.h>

/* `wanted` marks the headers to print. Where the types will do, C++ gets only those. */
static void add_header_gaps(struct emitter *emitter, const struct header_need *needs,
                            const bool *wanted)
{
    struct text macros = {0};
    for (enum header header = 0; header < HEADER_COUNT; header++)
        text_put(&macros, wanted[header] && needs[header].macros ? needs[header].macros : "");
    macros_add_gaps(emitter, macros.bytes);
    gap_flag(emitter, "supplies_limits", wanted[HEADER_LIMITS]);
    gap_flag(emitter, "supplies_stddef", wanted[HEADER_STDDEF]);
    gap_flag(emitter, "supplies_stdint", wanted[HEADER_STDINT]);
    gap_flag(emitter, "declares_stddef",
             wanted[HEADER_STDDEF] && needs[HEADER_STDDEF].need != NEED_HEADER);
    gap_flag(emitter, "declares_stdint",
             wanted[HEADER_STDINT] && needs[HEADER_STDINT].need != NEED_HEADER);
    gap_flag(emitter, "needs_null", needs[HEADER_STDDEF].need == NEED_NULL);
}

static void print_headers(struct emitter *emitter, const struct header_need *needs,
                          const bool *wanted)
{
    add_header_gaps(emitter, needs, wanted);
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
        if (!gperf_has_code(input) && header != HEADER_STDDEF)
            needs[header].need = NEED_ABSENCE;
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

void gperf_add_prologue_gaps(struct emitter *emitter)
{
    const struct header_need needs[HEADER_COUNT] = {{0}};
    const bool wanted[HEADER_COUNT] = {false};
    add_header_gaps(emitter, needs, wanted);
    gap_rows(emitter, "prologue", print_prologue);
}
