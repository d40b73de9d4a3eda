#include "write/template.h"

#include "base/mem.h"
#include "write/embedded.h"

#include <inttypes.h>
#include <string.h>

static void add_gap(struct emitter *emitter, struct gap gap)
{
    emitter->gaps =
        mem_reserve(emitter->gaps, &emitter->gap_capacity, emitter->gap_count + 1, sizeof gap);
    emitter->gaps[emitter->gap_count++] = gap;
}

void gap_text(struct emitter *emitter, const char *name, const char *text)
{
    add_gap(emitter, (struct gap){GAP_TEXT, name, .text = text ? text : ""});
}

void gap_code(struct emitter *emitter, const char *name, const char *format, ...)
{
    struct text code = {0};
    va_list arguments;
    va_start(arguments, format);
    text_vformat(&code, format, arguments);
    va_end(arguments);
    add_gap(emitter, (struct gap){GAP_CODE, name, .text = text_finish(&code)});
}

void gap_number(struct emitter *emitter, const char *name, uint64_t number)
{
    gap_text(emitter, name, string_format("%" PRIu64, number));
}

void gap_block(struct emitter *emitter, const char *name, block_printer *printer)
{
    add_gap(emitter, (struct gap){GAP_BLOCK, name, .printer = printer});
}

void template_choose_with(struct emitter *emitter, const char *list, const char *name,
                          const char *gap, const char *text)
{
    add_gap(emitter, (struct gap){GAP_TEMPLATE, list, name, NULL, gap, text});
}

void template_choose(struct emitter *emitter, const char *list, const char *name)
{
    template_choose_with(emitter, list, name, NULL, NULL);
}

void template_choose_once(struct emitter *emitter, const char *list, const char *name)
{
    for (size_t i = 0; i < emitter->gap_count; i++) {
        const struct gap *gap = &emitter->gaps[i];
        if (gap->kind == GAP_TEMPLATE && string_equal(gap->name, list) &&
            string_equal(gap->text, name))
            return;
    }
    template_choose(emitter, list, name);
}

static size_t word_length(const char *text)
{
    size_t length = 0;
    while (char_is_word(text[length]))
        length++;
    return length;
}

static bool starts_with_word(const char *text, const char *word)
{
    return string_starts_with(text, word) && !char_is_word(text[strlen(word)]);
}

/* The gap named by the word that `text` starts with. */
static struct gap find_gap(const struct emitter *emitter, const char *text)
{
    for (size_t i = emitter->gap_count; i-- > 0;) {
        const struct gap *gap = &emitter->gaps[i];
        if (gap->kind != GAP_TEMPLATE && starts_with_word(text, gap->name))
            return *gap;
    }
    fail_invariant(mem_copy(text, word_length(text)), "the list of template gaps");
}

const char *template_text(const char *name)
{
    const struct embedded_file *file = embedded_files;
    while (file->name && !string_equal(file->name, name))
        file++;
    INVARIANT(file->name);
    return (const char *)file->text;
}

/* Where in a line of a template we are. Only a comment goes on to the next line. */
struct scan {
    bool in_comment, in_literal;
    char quote;
};

static void fill(struct emitter *emitter, struct text *out, const char *text, const char *end,
                 struct scan *scan)
{
    while (text < end) {
        size_t length = word_length(text);
        if (*text == '$') {
            const struct gap gap = find_gap(emitter, text + 1);
            const size_t start = out->length;
            INVARIANT(gap.text);
            if (gap.kind == GAP_CODE)
                fill(emitter, out, gap.text, gap.text + strlen(gap.text), scan);
            else
                text_put(out, gap.text);
            length = 1 + word_length(text + 1);
            length += out->length == start && text[length] == ' ';
        } else if (length > 0) {
            names_add(&emitter->names, out, mem_copy(text, length),
                      !scan->in_comment && !scan->in_literal);
        } else {
            if (scan->in_literal)
                scan->in_literal = *text != scan->quote;
            else if (scan->in_comment)
                scan->in_comment = !string_starts_with(text, "*/");
            else if (char_is_in(*text, "\"'"))
                *scan = (struct scan){.in_literal = true, .quote = *text};
            else
                scan->in_comment = string_starts_with(text, "/*");
            text_char(out, *text);
            length = 1;
        }
        text += length;
    }
}

const char *template_code(struct emitter *emitter, const char *code)
{
    struct text out = {0};
    fill(emitter, &out, code, code + strlen(code), &(struct scan){0});
    return text_finish(&out);
}

static bool ends_with(const struct text *text, const char *end)
{
    return text->length >= strlen(end) &&
           string_equal(text->bytes + text->length - strlen(end), end);
}

static void add_blank_line(struct text *out)
{
    if (!ends_with(out, "\n\n"))
        text_char(out, '\n');
}

/* A line that holds only an empty gap is left out. */
static void fill_line(struct emitter *emitter, const char *line, size_t indent, struct scan *scan)
{
    struct text *out = emitter->out;
    const size_t start = out->length;
    text_format(out, "%*s", (int)indent, "");
    scan->in_literal = string_starts_with(line, "#include");
    fill(emitter, out, line, strchr(line, '\n'), scan);
    if (start + strspn(out->bytes + start, " ") < out->length)
        text_char(out, '\n');
    else
        out->bytes[out->length = start] = '\0';
}

static void render(struct emitter *emitter, const char *name, const char *part, size_t indent);

/* Whether the lines printed since `start` are more than one piece of C, and so stand apart. */
static bool is_paragraph(const struct text *out, size_t start)
{
    if (start == out->length)
        return false;
    const char *first_end = memchr(out->bytes + start, '\n', out->length - start);
    return first_end && first_end + 1 < out->bytes + out->length;
}

/* `arguments` is the rest of a //@use line. At file scope, a blank line follows each paragraph. */
static void use(struct emitter *emitter, const char *arguments, size_t indent)
{
    const char *rest = arguments + word_length(arguments);
    const char *part = *rest == ' ' ? mem_copy(rest + 1, word_length(rest + 1)) : NULL;
    for (size_t i = 0, count = emitter->gap_count; i < count; i++) {
        const struct gap gap = emitter->gaps[i];
        if (gap.kind != GAP_TEMPLATE || !starts_with_word(arguments, gap.name))
            continue;
        const size_t start = emitter->out->length;
        if (gap.argument_name)
            gap_text(emitter, gap.argument_name, gap.argument);
        render(emitter, gap.text, part, indent);
        emitter->gap_count = count;
        if (indent == 0 && is_paragraph(emitter->out, start))
            add_blank_line(emitter->out);
    }
}

/* Prints a line that is only a gap, if the gap holds whole lines. Those bring their own indent. */
static bool put_lines(struct emitter *emitter, const char *text)
{
    if (*text != '$' || text[1 + word_length(text + 1)] != '\n')
        return false;
    const struct gap gap = find_gap(emitter, text + 1);
    if (gap.kind == GAP_BLOCK) {
        if (!emitter->is_rehearsal)
            gap.printer(emitter);
        return true;
    }
    if (!*gap.text || gap.text[strlen(gap.text) - 1] != '\n')
        return false;
    text_put(emitter->out, gap.kind == GAP_CODE ? template_code(emitter, gap.text) : gap.text);
    return true;
}

/* `indent` is added to each line, so that a part can serve inside a function and outside one. */
static void render(struct emitter *emitter, const char *name, const char *part, size_t indent)
{
    struct scan scan = {0};
    bool wanted = !part;
    for (const char *line = template_text(name); *line; line = strchr(line, '\n') + 1) {
        const size_t own_indent = strspn(line, " ");
        const char *text = line + own_indent;
        if (string_starts_with(text, "//@part "))
            wanted = part && starts_with_word(text + strlen("//@part "), part);
        else if (!wanted)
            continue;
        else if (string_starts_with(text, "//@use "))
            use(emitter, text + strlen("//@use "), indent + own_indent);
        else if (*line == '\n')
            add_blank_line(emitter->out);
        else if (!put_lines(emitter, text))
            fill_line(emitter, line, indent, &scan);
    }
}

void template_render(struct emitter *emitter, const char *name)
{
    render(emitter, name, NULL, 0);
}

static void print_helpers(struct emitter *emitter)
{
    for (size_t i = 0; i < helper_count; i++) {
        if (emitter->names.is_named[i]) {
            const size_t start = emitter->out->length;
            template_render(emitter, helpers[i].template_name);
            if (is_paragraph(emitter->out, start))
                add_blank_line(emitter->out);
        }
    }
}

void template_write_file(struct emitter *emitter, const char *name, struct text *out)
{
    struct text rehearsal = {0};
    gap_block(emitter, "helpers", print_helpers);
    emitter->out = &rehearsal;
    emitter->is_rehearsal = true;
    template_render(emitter, name);
    for (size_t i = helper_count; i-- > 0;) {
        if (emitter->names.is_named[i])
            template_render(emitter, helpers[i].template_name);
    }
    mem_release(rehearsal.bytes);

    emitter->out = out;
    emitter->is_rehearsal = false;
    template_render(emitter, name);
    if (ends_with(out, "\n\n"))
        out->bytes[--out->length] = '\0';
}
