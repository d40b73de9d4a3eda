#include "gperf/prologue.h"

#include "base/cscan.h"
#include "gperf/needs.h"
#include "gperf/passage.h"

#include <string.h>

/* Lists the header's template under `list`. <limits.h> defines no type, so it has no stand-in. */
static void choose_header(struct emitter *emitter, const char *list, enum header header,
                          enum need need)
{
    static const char *const files[HEADER_COUNT] = {"limits.h", "stddef.h", "stdint.h"};
    if (need == NEED_HEADER)
        template_choose_with(emitter, list, "gperf/include.c", "header", files[header]);
    else if (header == HEADER_LIMITS)
        template_choose(emitter, list, "gperf/limits.c");
    else if (header == HEADER_STDDEF)
        template_choose_with(emitter, list, "gperf/stddef.c", "has_null",
                             need == NEED_NULL ? " && defined(NULL)" : "");
    else
        template_choose(emitter, list, "gperf/stdint.c");
}

/* Prints those of the headers that `wanted` marks. */
static void print_headers(struct emitter *emitter, const struct header_need *needs,
                          const bool *wanted)
{
    const size_t gap_count = emitter->gap_count;
    for (enum header header = 0; header < HEADER_COUNT; header++) {
        if (wanted[header])
            choose_header(emitter, "headers", header, needs[header].need);
    }
    const enum naming naming = emitter->names.naming;
    emitter->names.naming = NAMING_RUNTIME; /* the standard types keep their names */
    if (emitter->gap_count > gap_count)
        template_render(emitter, "gperf/includes.c");
    emitter->names.naming = naming;
    emitter->gap_count = gap_count;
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
void gperf_print_prologue(struct emitter *emitter)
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
