/*
 * Everything that fksgen prints on standard error about a run: errors and warnings that point into
 * the input, other failures, and the line of progress.
 */
#include "base/private.h"

#include <errno.h>
#include <stdlib.h>

/* How much of a long line is shown on either side of the caret, in bytes. */
enum { EXCERPT_REACH = 72 };

struct palette {
    const char *place, *severity[SEVERITY_COUNT], *caret, *plain;
};

static const struct palette coloured = {
    "\033[1m", {"\033[1;31m", "\033[1;35m"}, "\033[1;32m", "\033[0m"};
static const struct palette uncoloured = {"", {"", ""}, "", ""};
static const char *const severity_names[SEVERITY_COUNT] = {"error", "warning"};

PRINTF_LIKE(4, 0)
static void record(struct source *source, enum severity severity, size_t place, const char *format,
                   va_list arguments)
{
    const size_t index = source->tally.of[severity]++;
    if (index >= DIAGNOSTIC_CAP)
        return;
    struct text message = {0};
    text_vformat(&message, format, arguments);
    source->diagnostics[severity][index] = (struct diagnostic){
        severity, place < source->text.length ? place : source->text.length, text_finish(&message)};
}

void source_error(struct source *source, size_t place, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    record(source, SEVERITY_ERROR, place, format, arguments);
    va_end(arguments);
}

void source_warning(struct source *source, size_t place, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    record(source, SEVERITY_WARNING, place, format, arguments);
    va_end(arguments);
}

bool source_failed(const struct source *source)
{
    return source->tally.of[SEVERITY_ERROR] > 0;
}

bool source_saturated(const struct source *source)
{
    return source->tally.of[SEVERITY_ERROR] > DIAGNOSTIC_CAP;
}

void source_append(struct source *source, struct source *second)
{
    text_char(&source->text, '\n');
    source->second_path = second->path;
    source->second_start = source->text.length;
    text_add(&source->text, second->text.bytes, second->text.length);
    mem_release(second->text.bytes);
    for (enum severity s = SEVERITY_ERROR; s < SEVERITY_COUNT; s++) {
        for (size_t i = 0; i < second->tally.of[s] && i < DIAGNOSTIC_CAP; i++) {
            const struct diagnostic *each = &second->diagnostics[s][i];
            (s == SEVERITY_ERROR ? source_error : source_warning)(
                source, source->second_start + each->place, "%s", each->message);
        }
    }
}

bool source_in_second(const struct source *source, size_t place)
{
    return source->second_path && place >= source->second_start;
}

static const char *path_at(const struct source *source, size_t place)
{
    return source_in_second(source, place) ? source->second_path : source->path;
}

const char *source_line_name(const struct source *source, size_t place, size_t message_place)
{
    const size_t line = source_line(source, place);
    return source_in_second(source, place) == source_in_second(source, message_place)
               ? string_format("line %zu", line)
               : string_format("line %zu of %s", line, path_at(source, place));
}

size_t source_line(const struct source *source, size_t place)
{
    size_t line = 1;
    for (size_t i = source_in_second(source, place) ? source->second_start : 0; i < place; i++)
        line += source->text.bytes[i] == '\n';
    return line;
}

size_t source_column(const struct source *source, size_t place)
{
    size_t column = 1;
    for (size_t i = source_line_start(source, place); i < place; column++)
        unicode_next(source->text.bytes, place, &i);
    return column;
}

size_t source_line_start(const struct source *source, size_t place)
{
    while (place > 0 && source->text.bytes[place - 1] != '\n')
        place--;
    return place;
}

size_t source_line_end(const struct source *source, size_t place)
{
    while (place < source->text.length && source->text.bytes[place] != '\n')
        place++;
    return place;
}

/* Shows each tab as four spaces, and each other invisible character as an escape. */
static void add_excerpt(struct text *excerpt, const char *bytes, size_t start, size_t end)
{
    for (size_t stop = start; start < end; start = ++stop) {
        while (stop < end && bytes[stop] != '\t')
            stop++;
        unicode_escape(excerpt, bytes + start, stop - start);
        if (stop < end)
            text_put(excerpt, "    ");
    }
}

static void print_excerpt(const struct source *source, size_t place, size_t line,
                          const struct palette *palette, FILE *stream)
{
    const char *bytes = source->text.bytes;
    const size_t line_start = source_line_start(source, place);
    const size_t line_end = source_line_end(source, place);
    size_t start = place - line_start > EXCERPT_REACH ? place - EXCERPT_REACH : line_start;
    size_t end = line_end - place > EXCERPT_REACH ? place + EXCERPT_REACH : line_end;
    while (start > line_start && start < place && unicode_is_continuation(bytes[start]))
        start++;
    while (end < line_end && end > place && unicode_is_continuation(bytes[end]))
        end--;

    struct text excerpt = {0};
    text_put(&excerpt, start > line_start ? "..." : "");
    add_excerpt(&excerpt, bytes, start, place);
    size_t indent = 0;
    for (size_t i = 0; i < excerpt.length;)
        indent += unicode_width(unicode_next(excerpt.bytes, excerpt.length, &i));
    add_excerpt(&excerpt, bytes, place, end);
    text_put(&excerpt, end < line_end ? "..." : "");

    const int gutter = line < 100000 ? 5 : (int)decimal_width(line);
    fprintf(stream, "%*zu |%s%s\n", gutter, line, excerpt.length ? " " : "", excerpt.bytes);
    fprintf(stream, "%*s | %*s%s^%s\n", gutter, "", (int)indent, "", palette->caret,
            palette->plain);
}

static void print_diagnostic(const struct source *source, const struct diagnostic *diagnostic,
                             const struct palette *palette, FILE *stream)
{
    const size_t place = diagnostic->place, line = source_line(source, place);
    const enum severity severity = diagnostic->severity;
    fprintf(stream, "%s%s:%zu:%zu:%s %s%s:%s %s\n", palette->place, path_at(source, place), line,
            source_column(source, place), palette->plain, palette->severity[severity],
            severity_names[severity], palette->plain, diagnostic->message);
    print_excerpt(source, place, line, palette, stream);
}

static const struct palette *choose_palette(FILE *stream)
{
    const char *no_color = getenv("NO_COLOR"), *terminal = getenv("TERM");
    const bool refused = (no_color && *no_color) || (terminal && string_equal(terminal, "dumb"));
    return !refused && host_is_terminal(stream) ? &coloured : &uncoloured;
}

void source_report(const struct source *source, FILE *stream)
{
    progress_clear();
    const struct palette *palette = choose_palette(stream);
    const struct diagnostic *sorted[SEVERITY_COUNT * DIAGNOSTIC_CAP];
    size_t count = 0;
    for (enum severity s = SEVERITY_ERROR; s < SEVERITY_COUNT; s++) {
        for (size_t i = 0; i < source->tally.of[s] && i < DIAGNOSTIC_CAP; i++) {
            size_t at = count++;
            for (; at > 0 && sorted[at - 1]->place > source->diagnostics[s][i].place; at--)
                sorted[at] = sorted[at - 1];
            sorted[at] = &source->diagnostics[s][i];
        }
    }
    for (size_t i = 0; i < count; i++)
        print_diagnostic(source, sorted[i], palette, stream);
    for (enum severity s = SEVERITY_ERROR; s < SEVERITY_COUNT; s++) {
        if (source->tally.of[s] > DIAGNOSTIC_CAP)
            fprintf(stream, "%s: note: only the first %d %ss are shown\n", source->path,
                    DIAGNOSTIC_CAP, severity_names[s]);
    }
}

bool fail(const char *format, ...)
{
    progress_clear();
    va_list arguments;
    va_start(arguments, format);
    fputs("fksgen: error: ", stderr);
    vfprintf(stderr, format, arguments);
    fputc('\n', stderr);
    fflush(stderr);
    va_end(arguments);
    return false;
}

bool fail_system(const char *action, const char *path)
{
    return fail("cannot %s %s: %s", action, path, strerror(errno));
}

void fail_invariant(const char *condition, const char *function)
{
    fail("a bug in fksgen: '%s' does not hold in %s; nothing was written", condition, function);
    abort();
}

enum { FIRST_MS = 1000, EVERY_MS = 100, STEPS_PER_CLOCK_READ = 1024, LINE_WIDTH = 40 };

static bool progress_enabled, progress_showing;
static uint64_t progress_due_ms;
static size_t progress_steps;

void progress_start(void)
{
    progress_enabled = host_is_terminal(stderr);
    progress_due_ms = host_milliseconds() + FIRST_MS;
}

void progress_step(const char *stage, size_t done, size_t total)
{
    if (!progress_enabled || ++progress_steps % STEPS_PER_CLOCK_READ != 0 ||
        host_milliseconds() < progress_due_ms)
        return;
    progress_due_ms = host_milliseconds() + EVERY_MS;
    progress_showing = true;
    fprintf(stderr, "\rfksgen: %-24s %3u%%", stage,
            (unsigned)(total ? (uint64_t)done * 100 / total : 100));
    fflush(stderr);
}

void progress_clear(void)
{
    if (progress_showing)
        fprintf(stderr, "\r%*s\r", LINE_WIDTH, "");
    fflush(stderr);
    progress_showing = false;
}
