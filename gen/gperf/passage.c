#include "gperf/passage.h"
#include "c/ctext.h"
#include "gperf/file_name.h"

#include <string.h>

struct gperf_context gperf_context_for(const struct gperf_input *input)
{
    const char *input_name = gperf_file_name(input->options.input);
    return (struct gperf_context){
        input, input_name,
        input_name ? gperf_file_name(gperf_value(&input->options, GPERF_OUTPUT)) : NULL};
}

static const struct gperf_context *context_of(const struct emitter *emitter)
{
    return emitter->context;
}

const struct gperf_input *gperf_input_of(const struct emitter *emitter)
{
    return context_of(emitter)->input;
}

size_t gperf_count_lines(const char *text, size_t length)
{
    size_t lines = 0;
    for (size_t i = 0; i < length; i++)
        lines += text[i] == '\n';
    return lines;
}

static void print_line_directive(struct text *out, size_t line, const char *name)
{
    if (!name)
        return;
    text_format(out, "#line %zu ", line);
    ctext_one_line_literal(out, name, strlen(name));
    text_char(out, '\n');
}

void gperf_enter_input(struct emitter *emitter, size_t line)
{
    print_line_directive(emitter->out, line, context_of(emitter)->input_name);
}

void gperf_leave_input(struct emitter *emitter)
{
    struct text *out = emitter->out;
    print_line_directive(out, gperf_count_lines(out->bytes, out->length) + 2,
                         context_of(emitter)->output_name);
}

void gperf_print_part(struct emitter *emitter, const struct passage *passage, size_t start,
                      size_t end)
{
    if (start == end)
        return;
    gperf_enter_input(emitter, passage->line + gperf_count_lines(passage->text, start));
    text_add(emitter->out, passage->text + start, end - start);
    text_put(emitter->out, passage->text[end - 1] == '\n' ? "" : "\n");
    gperf_leave_input(emitter);
}

void gperf_print_passage(struct emitter *emitter, const struct passage *passage)
{
    if (passage->text)
        gperf_print_part(emitter, passage, 0, strlen(passage->text));
}
