#include "base/base.h"
#include "write/embedded.h"
#include "write/private.h"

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

void gap_name(struct emitter *emitter, const char *name, const char *text)
{
    add_gap(emitter, (struct gap){GAP_NAME, name, .text = text});
}

void gap_number(struct emitter *emitter, const char *name, uint64_t number)
{
    gap_text(emitter, name, string_format("%" PRIu64, number));
}

void gap_flag(struct emitter *emitter, const char *name, bool holds)
{
    add_gap(emitter, (struct gap){GAP_FLAG, name, .holds = holds});
}

void gap_rows(struct emitter *emitter, const char *name, line_printer *printer)
{
    add_gap(emitter, (struct gap){GAP_ROWS, name, .printer = printer});
}

void gap_parts(struct emitter *emitter, const char *name, line_printer *printer)
{
    add_gap(emitter, (struct gap){GAP_PARTS, name, .printer = printer});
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
        if (*emitter->gaps[i].name == *text && starts_with_word(text, emitter->gaps[i].name))
            return emitter->gaps[i];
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

/* Where a call's last argument starts, and its closing parenthesis. */
struct call {
    const char *last, *end;
};

static struct call call_at(const char *text)
{
    struct call call = {text + 1, text};
    for (size_t depth = 1; depth > 0; depth = depth + (*call.end == '(') - (*call.end == ')')) {
        INVARIANT(*++call.end != '\n');
        if (*call.end == ',' && depth == 1)
            call.last = call.end + strlen(", ");
    }
    return call;
}

static void fill(struct emitter *emitter, struct text *out, const char *text, const char *end,
                 struct c_place *place);

/* Returns the text after the gap. An empty one takes a space after it along. */
static const char *fill_gap(struct emitter *emitter, struct text *out, const char *text,
                            struct c_place *place)
{
    const struct gap gap = find_gap(emitter, text + 1);
    const char *rest = text + 1 + word_length(text + 1);
    INVARIANT(gap.text);
    if (*rest == '(' && gap.kind == GAP_NAME && (!*gap.text || char_is_in(*gap.text, "^!"))) {
        const struct call call = call_at(rest);
        if (*gap.text) {
            fill(emitter, out, rest + 1, call.last - strlen(", "), place);
            text_format(out, " %s ", gap.text);
        }
        fill(emitter, out, call.last, call.end, place);
        return call.end + 1;
    }
    if (gap.kind == GAP_NAME)
        fill(emitter, out, gap.text, gap.text + strlen(gap.text), place);
    else
        text_put(out, gap.text);
    return rest + (!*gap.text && *rest == ' ');
}

static void fill(struct emitter *emitter, struct text *out, const char *text, const char *end,
                 struct c_place *place)
{
    while (text < end) {
        const size_t length = word_length(text);
        if (*text == '$') {
            text = fill_gap(emitter, out, text, place);
        } else if (length > 0) {
            names_add(&emitter->names, out, mem_copy(text, length), wrap_is_code(place));
            text += length;
        } else {
            wrap_step(place, text);
            text_char(out, *text++);
        }
    }
}

const char *template_name(struct emitter *emitter, const char *name)
{
    struct text out = {0};
    names_add(&emitter->names, &out, name, true);
    return text_finish(&out);
}

static bool ends_with(const struct text *text, const char *end)
{
    return text->length >= strlen(end) &&
           string_equal(text->bytes + text->length - strlen(end), end);
}

void template_add_blank_line(struct text *out)
{
    if (out->length > 0 && !ends_with(out, "\n\n") && !ends_with(out, "{\n"))
        text_char(out, '\n');
}

/* Prints a line that is only a gap, if the gap holds whole lines. Those bring their own indent. */
static bool put_lines(struct emitter *emitter, const char *text, const char *end)
{
    if (*text != '$' || text + 1 + word_length(text + 1) != end)
        return false;
    const struct gap gap = find_gap(emitter, text + 1);
    if (!gap.printer)
        text_put(emitter->out, gap.text);
    else if (gap.kind == GAP_PARTS || !emitter->is_rehearsal)
        gap.printer(emitter);
    return true;
}

/* A helper's name is a flag that holds if the code names the helper. */
static bool flag_holds(const struct emitter *emitter, const char *flag)
{
    if (string_starts_with(flag, "kw_") || string_starts_with(flag, "FKS_"))
        return names_need(&emitter->names, mem_copy(flag, word_length(flag)));
    const struct gap gap = find_gap(emitter, flag);
    INVARIANT(gap.kind == GAP_FLAG);
    return gap.holds;
}

/* Whether every flag up to the line's end holds, or with a ! before it does not. */
static bool holds(const struct emitter *emitter, const char *flags)
{
    bool all = true;
    for (; *flags == ' '; flags += word_length(flags)) {
        const bool is_negated = *++flags == '!';
        flags += is_negated;
        all = flag_holds(emitter, flags) != is_negated && all;
    }
    INVARIANT(*flags == '\n');
    return all;
}

/* With no name, the section is for every file. */
static bool is_needed(const struct emitter *emitter, const char *helpers)
{
    bool any = *helpers == '\n';
    for (; *helpers++ == ' '; helpers += word_length(helpers))
        any = any || names_need(&emitter->names, mem_copy(helpers, word_length(helpers)));
    return any;
}

/* Which lines of a template are printed. A section is a part or a helper, and holds conditions. */
struct choice {
    const char *part;
    bool in_section, in_branch;
    bool is_open, is_settled; /* a //@if has begun; one of its branches has been taken */
};

static void take_branch(struct choice *choice, bool holds)
{
    INVARIANT(choice->is_open);
    choice->in_branch = holds && !choice->is_settled;
    choice->is_settled = choice->is_settled || holds;
}

/* Whether the line is a marker that only chooses among the other lines. */
static bool obey(const struct emitter *emitter, struct choice *choice, const char *line)
{
    if (!string_starts_with(line, "//@") || starts_with_word(line, "//@use"))
        return false;
    const char *marker = line + strlen("//@"), *rest = marker + word_length(marker);
    if (starts_with_word(marker, "elif") || starts_with_word(marker, "else")) {
        take_branch(choice, holds(emitter, rest));
    } else if (starts_with_word(marker, "end")) {
        take_branch(choice, false);
        *choice = (struct choice){choice->part, choice->in_section, .in_branch = true};
    } else {
        INVARIANT(!choice->is_open);
        choice->is_open = starts_with_word(marker, "if");
        if (choice->is_open)
            take_branch(choice, holds(emitter, rest));
        else if (starts_with_word(marker, "part"))
            choice->in_section = choice->part && starts_with_word(rest + 1, choice->part);
        else if (starts_with_word(marker, "helper"))
            choice->in_section = !choice->part && is_needed(emitter, rest);
        else
            fail_invariant(mem_copy(marker, word_length(marker)), "the list of template markers");
    }
    return true;
}

static void render(struct emitter *emitter, const char *name, const char *part, size_t indent);

static void put_line(struct emitter *emitter, const char *line, const char *end, size_t indent,
                     struct c_place *place)
{
    const char *text = line + strspn(line, " ");
    const struct c_place start = *place;
    struct text filled = {0};
    if (line == end) {
        template_add_blank_line(emitter->out);
    } else if (string_starts_with(text, "//@use ")) {
        fill(emitter, &filled, text + strlen("//@use "), end, &(struct c_place){.quote = '>'});
        render(emitter, text_finish(&filled), NULL, indent + (size_t)(text - line));
    } else if (!put_lines(emitter, text, end)) {
        text_format(&filled, "%*s", (int)indent, "");
        place->quote = string_starts_with(line, "#include") ? '\n' : '\0';
        fill(emitter, &filled, line, end, place);
        wrap_add_line(emitter->out, text_finish(&filled), start.in_comment);
    }
}

/* Every name on every line is looked up, so that a slip in one variant stops them all. */
static void render(struct emitter *emitter, const char *name, const char *part, size_t indent)
{
    struct choice choice = {part, .in_section = !part, .in_branch = true};
    struct c_place place = {0};
    size_t number = 1;
    for (const char *line = template_text(name); *line; line = strchr(line, '\n') + 1, number++) {
        if (obey(emitter, &choice, line))
            continue;
        const char *end = line;
        for (; *end != '\n' && !string_starts_with(end, " //@if "); end++)
            INVARIANT(*end != '$' || find_gap(emitter, end + 1).kind != GAP_FLAG);
        const bool applies = *end == '\n' || holds(emitter, end + strlen(" //@if"));
        if (!applies || !choice.in_section || !choice.in_branch)
            continue;
        put_line(emitter, line, end, indent, &place);
        if (!emitter->is_rehearsal)
            trace_line(&emitter->trace, name, number);
    }
    INVARIANT(!choice.is_open);
}

void template_render(struct emitter *emitter, const char *name, const char *part)
{
    render(emitter, name, part, 0);
}

const char *template_preview(const struct emitter *emitter, const char *name)
{
    struct text out = {0};
    struct emitter copy = *emitter;
    copy.out = &out;
    copy.is_rehearsal = true;
    copy.names = (struct names){NAMING_RUNTIME, "kw", .upper_prefix = "KW"};
    render(&copy, name, NULL, 0);
    mem_release(copy.names.named.bytes);
    return text_finish(&out);
}

/* A helper may name another, so the rehearsals go on until one finds no new name. */
void template_write_file(struct emitter *emitter, const char *name, struct text *out)
{
    struct text rehearsal = {0};
    size_t known;
    emitter->out = &rehearsal;
    emitter->is_rehearsal = true;
    do {
        known = emitter->names.named.length;
        rehearsal.length = 0;
        template_render(emitter, name, NULL);
    } while (emitter->names.named.length > known);
    mem_release(rehearsal.bytes);

    emitter->out = out;
    emitter->is_rehearsal = false;
    template_render(emitter, name, NULL);
    if (ends_with(out, "\n\n"))
        out->bytes[--out->length] = '\0';
    trace_finish(&emitter->trace, out);
}
