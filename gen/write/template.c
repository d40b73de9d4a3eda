/* Fills the templates in from the variables that the rest of the writer defines. */
#include "write/embedded.h"
#include "write/private.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

/*
 * For the tests, if this variable names a folder, the lines of the templates that went into a file
 * are listed there. The list's name is what cksum prints for that file.
 */
static const char trace_variable[] = "FKSGEN_TEMPLATE_TRACE";

static void trace_line(struct text *trace, const char *template, size_t line)
{
    if (trace->bytes || getenv(trace_variable))
        text_format(trace, "%s:%zu\n", template, line);
}

/* A list that cannot be written needs no message, since the test then misses its lines. */
static void trace_finish(struct text *trace, const struct text *emitted)
{
    const char *folder = getenv(trace_variable);
    FILE *file = folder ? fopen(string_format("%s/%s", folder, checksum_of(emitted)), "a") : NULL;
    if (file) {
        fwrite(trace->bytes, 1, trace->length, file);
        fclose(file);
    }
    trace->length = 0;
}

/* A variable hides any of its name from outside the current printer, and replaces one from inside. */
static void add_variable(struct emitter *emitter, struct variable variable)
{
    size_t i = emitter->scope > 0 ? emitter->scope : emitter->variable_count;
    while (i < emitter->variable_count && !string_equal(emitter->variables[i].name, variable.name))
        i++;
    emitter->variables =
        mem_reserve(emitter->variables, &emitter->variable_capacity, i + 1, sizeof variable);
    emitter->variables[i] = variable;
    emitter->variable_count += i == emitter->variable_count;
}

void define_text(struct emitter *emitter, const char *name, const char *text)
{
    add_variable(emitter, (struct variable){VARIABLE_TEXT, name, .text = text ? text : ""});
}

void define_name(struct emitter *emitter, const char *name, const char *text)
{
    add_variable(emitter, (struct variable){VARIABLE_NAME, name, .text = text});
}

void define_number(struct emitter *emitter, const char *name, uint64_t number)
{
    define_text(emitter, name, string_format("%" PRIu64, number));
}

void define_flag(struct emitter *emitter, const char *name, bool holds)
{
    add_variable(emitter, (struct variable){VARIABLE_FLAG, name, .holds = holds});
}

void define_rows(struct emitter *emitter, const char *name, line_printer *printer)
{
    add_variable(emitter, (struct variable){VARIABLE_ROWS, name, .printer = printer});
}

void define_parts(struct emitter *emitter, const char *name, line_printer *printer)
{
    add_variable(emitter, (struct variable){VARIABLE_PARTS, name, .printer = printer});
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

/* The variable named by the word that `text` starts with. */
static struct variable find_variable(const struct emitter *emitter, const char *text)
{
    for (size_t i = emitter->variable_count; i-- > 0;) {
        if (*emitter->variables[i].name == *text &&
            starts_with_word(text, emitter->variables[i].name))
            return emitter->variables[i];
    }
    fail_invariant(mem_copy(text, word_length(text)), "the list of template variables");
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
    struct c_scanner scanner = c_scan_string(text);
    const struct c_token *token = &scanner.token;
    struct call call = {text + 1, NULL};
    for (int depth = 0; !call.end;) {
        INVARIANT(c_next(&scanner));
        depth += (token->kind == C_OPENER) - (token->kind == C_CLOSER);
        if (depth == 1 && c_is(token, ","))
            call.last = token->start + strlen(", ");
        call.end = depth == 0 ? token->start : NULL;
    }
    return call;
}

static void fill(struct emitter *emitter, struct text *out, const char *text, const char *end,
                 struct c_scanner *line);

/* Returns the text after the variable. An empty one takes a space after it along. */
static const char *fill_variable(struct emitter *emitter, struct text *out, const char *text,
                                 struct c_scanner *line)
{
    const struct variable variable = find_variable(emitter, text + 1);
    const char *rest = text + 1 + word_length(text + 1);
    INVARIANT(variable.text);
    if (*rest == '(' && variable.kind == VARIABLE_NAME &&
        (!*variable.text || char_is_in(*variable.text, "^!"))) {
        const struct call call = call_at(rest);
        if (*variable.text) {
            fill(emitter, out, rest + 1, call.last - strlen(", "), line);
            text_format(out, " %s ", variable.text);
        }
        fill(emitter, out, call.last, call.end, line);
        return call.end + 1;
    }
    const size_t length = strlen(variable.text);
    struct c_scanner inner = c_scan_line(variable.text, length, !c_is_code_at(line, text));
    if (variable.kind == VARIABLE_NAME)
        fill(emitter, out, variable.text, variable.text + length, &inner);
    else
        text_put(out, variable.text);
    return rest + (!*variable.text && *rest == ' ');
}

static void fill(struct emitter *emitter, struct text *out, const char *text, const char *end,
                 struct c_scanner *line)
{
    while (text < end) {
        const size_t length = word_length(text);
        if (*text == '$') {
            text = fill_variable(emitter, out, text, line);
        } else if (length > 0) {
            names_add(&emitter->names, out, mem_copy(text, length), c_is_code_at(line, text));
            text += length;
        } else {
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

/* Prints a line that is only a variable, if the variable holds whole lines. Those bring their own indent. */
static bool put_lines(struct emitter *emitter, const char *text, const char *end)
{
    if (*text != '$' || text + 1 + word_length(text + 1) != end)
        return false;
    const struct variable variable = find_variable(emitter, text + 1);
    const size_t scope = emitter->scope;
    emitter->scope = emitter->variable_count;
    if (!variable.printer)
        text_put(emitter->out, variable.text);
    else if (variable.kind == VARIABLE_PARTS || !emitter->is_rehearsal)
        variable.printer(emitter);
    emitter->variable_count = emitter->scope;
    emitter->scope = scope;
    return true;
}

/* A helper's name is a flag that holds if the code names the helper. */
static bool flag_holds(const struct emitter *emitter, const char *flag)
{
    if (string_starts_with(flag, "kw_") || string_starts_with(flag, "FKS_"))
        return names_need(&emitter->names, mem_copy(flag, word_length(flag)));
    const struct variable variable = find_variable(emitter, flag);
    INVARIANT(variable.kind == VARIABLE_FLAG);
    return variable.holds;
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
                     bool *in_comment)
{
    const char *text = line + strspn(line, " ");
    struct c_scanner scanner = c_scan_line(line, (size_t)(end - line), *in_comment);
    struct text filled = {0};
    if (line == end) {
        template_add_blank_line(emitter->out);
    } else if (string_starts_with(text, "//@use ")) {
        fill(emitter, &filled, text + strlen("//@use "), end, &scanner);
        render(emitter, text_finish(&filled), NULL, indent + (size_t)(text - line));
    } else if (!put_lines(emitter, text, end)) {
        text_format(&filled, "%*s", (int)indent, "");
        fill(emitter, &filled, line, end, &scanner);
        wrap_add_line(emitter->out, text_finish(&filled), *in_comment);
        *in_comment = c_ends_in_comment(&scanner);
    }
}

/* A template as it is being printed. */
struct reader {
    const char *name, *line;
    size_t number, indent;
    struct choice choice;
    bool in_comment; /* at the start of the line */
};

/* Every name on every line is looked up, so that a slip in one variant stops them all. */
static void render_line(struct emitter *emitter, struct reader *reader)
{
    const char *line = reader->line, *end = line;
    const size_t number = reader->number++;
    reader->line = strchr(line, '\n') + 1;
    if (obey(emitter, &reader->choice, line))
        return;
    for (; *end != '\n' && !string_starts_with(end, " //@if "); end++)
        INVARIANT(*end != '$' || find_variable(emitter, end + 1).kind != VARIABLE_FLAG);
    const bool applies = *end == '\n' || holds(emitter, end + strlen(" //@if"));
    if (!applies || !reader->choice.in_section || !reader->choice.in_branch)
        return;
    put_line(emitter, line, end, reader->indent, &reader->in_comment);
    if (!emitter->is_rehearsal)
        trace_line(&emitter->trace, reader->name, number);
}

/* No cast is constexpr, so such a file has the function that starts here once more, for char16_t. */
static void render_for_char16(struct emitter *emitter, struct reader reader)
{
    const size_t variable_count = emitter->variable_count;
    if (!emitter->is_constexpr || !emitter->set->settings.is_utf16 || !reader.choice.in_section)
        return;
    define_name(emitter, "any_unit", "char16_t");
    for (bool is_last = false; !is_last;) {
        is_last = *reader.line == '}';
        render_line(emitter, &reader);
    }
    template_add_blank_line(emitter->out);
    emitter->variable_count = variable_count;
}

static void render(struct emitter *emitter, const char *name, const char *part, size_t indent)
{
    struct reader reader = {name, template_text(name), 1, indent,
                            .choice = {part, .in_section = !part, .in_branch = true}};
    while (*reader.line) {
        if (starts_with_word(reader.line, "//@each_unit")) {
            reader.line = strchr(reader.line, '\n') + 1;
            reader.number++;
            render_for_char16(emitter, reader);
        }
        render_line(emitter, &reader);
    }
    INVARIANT(!reader.choice.is_open);
}

void template_render(struct emitter *emitter, const char *name, const char *part)
{
    render(emitter, name, part, 0);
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
