#include "write/template.h"

#include "base/mem.h"
#include "write/embedded.h"

#include <inttypes.h>
#include <string.h>

enum { DEEPEST_IF = 8 };

enum branch { BRANCH_TAKEN, BRANCH_PENDING, BRANCH_PASSED };

struct conditions {
    enum branch open[DEEPEST_IF + 1]; /* [0] is the template itself */
    size_t depth;
};

static void add_gap(struct emitter *emitter, struct gap gap)
{
    emitter->gaps =
        mem_reserve(emitter->gaps, &emitter->gap_capacity, emitter->gap_count + 1, sizeof gap);
    emitter->gaps[emitter->gap_count++] = gap;
}

void gap_text(struct emitter *emitter, const char *name, const char *text)
{
    add_gap(emitter, (struct gap){.name = name, .text = text ? text : ""});
}

void gap_number(struct emitter *emitter, const char *name, uint64_t number)
{
    gap_text(emitter, name, string_format("%" PRIu64, number));
}

void gap_flag(struct emitter *emitter, const char *name, bool flag)
{
    add_gap(emitter, (struct gap){.name = name, .flag = flag});
}

void gap_block(struct emitter *emitter, const char *name, block_printer *printer)
{
    add_gap(emitter, (struct gap){.name = name, .printer = printer});
}

static size_t word_length(const char *text)
{
    size_t length = 0;
    while (char_is_word(text[length]))
        length++;
    return length;
}

/* The gap named by the word that `text` starts with. */
static struct gap find_gap(const struct emitter *emitter, const char *text)
{
    const size_t length = word_length(text);
    for (size_t i = emitter->gap_count; i-- > 0;) {
        const struct gap *gap = &emitter->gaps[i];
        if (strncmp(gap->name, text, length) == 0 && gap->name[length] == '\0')
            return *gap;
    }
    fail_invariant(mem_copy(text, length), "the list of template gaps");
}

const char *template_text(const char *name)
{
    const struct embedded_file *file = embedded_files;
    while (file->name && !string_equal(file->name, name))
        file++;
    INVARIANT(file->name);
    return (const char *)file->text;
}

static void fill_line(struct emitter *emitter, const char *line)
{
    struct text *out = emitter->out;
    while (*line != '\n') {
        size_t length = word_length(line);
        if (*line == '$') {
            const char *text = find_gap(emitter, line + 1).text;
            INVARIANT(text);
            text_put(out, text);
            length = 1 + word_length(line + 1);
            length += *text == '\0' && line[length] == ' ';
        } else if (string_starts_with(line, "kw_") || string_starts_with(line, "KW_")) {
            text_put(out, *line == 'k' ? emitter->prefix : emitter->upper_prefix);
            text_add(out, line + 2, length - 2);
        } else {
            length += length == 0;
            text_add(out, line, length);
        }
        line += length;
    }
    text_char(out, '\n');
}

static enum branch test(const struct emitter *emitter, const char *condition)
{
    const bool negated = *condition == '!';
    const struct gap gap = find_gap(emitter, condition + negated);
    INVARIANT(!gap.text && !gap.printer);
    return gap.flag != negated ? BRANCH_TAKEN : BRANCH_PENDING;
}

/* False if the directive is no condition. */
static bool follow_condition(const struct emitter *emitter, struct conditions *conditions,
                             const char *directive, const char *argument)
{
    enum branch *top = &conditions->open[conditions->depth];
    if (string_starts_with(directive, "if ")) {
        INVARIANT(conditions->depth < DEEPEST_IF);
        conditions->depth++;
        top[1] = *top == BRANCH_TAKEN ? test(emitter, argument) : BRANCH_PASSED;
    } else if (string_starts_with(directive, "elif ")) {
        *top = *top == BRANCH_PENDING ? test(emitter, argument) : BRANCH_PASSED;
    } else if (string_starts_with(directive, "else")) {
        *top = *top == BRANCH_PENDING ? BRANCH_TAKEN : BRANCH_PASSED;
    } else if (string_starts_with(directive, "end")) {
        INVARIANT(conditions->depth > 0);
        conditions->depth--;
    } else {
        return false;
    }
    return true;
}

static void put_gap(struct emitter *emitter, const char *name)
{
    const struct gap gap = find_gap(emitter, name);
    INVARIANT(gap.printer || gap.text);
    if (gap.printer)
        gap.printer(emitter);
    else
        text_put(emitter->out, gap.text);
}

/* `indent` is added to each line, so that a part can serve inside a function and outside one. */
static void render(struct emitter *emitter, const char *name, size_t indent)
{
    struct conditions conditions = {{BRANCH_TAKEN}, 0};
    for (const char *line = template_text(name); *line; line = strchr(line, '\n') + 1) {
        const size_t own_indent = strspn(line, " ");
        const bool active = conditions.open[conditions.depth] == BRANCH_TAKEN;
        if (!string_starts_with(line + own_indent, "//@")) {
            if (active) {
                text_format(emitter->out, "%*s", *line == '\n' ? 0 : (int)indent, "");
                fill_line(emitter, line);
            }
            continue;
        }
        const char *directive = line + own_indent + strlen("//@");
        const char *argument = directive + word_length(directive) + 1;
        if (follow_condition(emitter, &conditions, directive, argument) || !active)
            continue;
        if (string_starts_with(directive, "use "))
            render(emitter,
                   *argument == '$' ? find_gap(emitter, argument + 1).text
                                    : mem_copy(argument, strcspn(argument, "\n")),
                   indent + own_indent);
        else
            put_gap(emitter, argument);
    }
    INVARIANT(conditions.depth == 0);
}

void template_render(struct emitter *emitter, const char *name)
{
    render(emitter, name, 0);
}
