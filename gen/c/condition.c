#include "c/condition.h"
#include "base/base.h"
#include "c/cscan.h"
#include "c/fragment.h"

#include <string.h>

const char *condition_of_directive(const char *text)
{
    struct scanner name = {.next = text + (*text == '#')};
    if (!cscan_next(&name) || !cscan_is_among(&name, " if ifdef ifndef "))
        return NULL;
    struct scanner last = name, operand = name;
    if (!cscan_next(&operand))
        return NULL;
    struct text condition = {0};
    if (cscan_is(&name, "if")) {
        for (struct scanner next = last; cscan_next(&next) && next.kind != TOKEN_DIRECTIVE;)
            last = next;
        unicode_escape(&condition, operand.start,
                       last.next > operand.start ? (size_t)(last.next - operand.start) : 0);
    } else {
        text_format(&condition, "%sdefined(%s)", cscan_is(&name, "ifndef") ? "!" : "",
                    operand.kind == TOKEN_WORD ? cscan_text(&operand) : "X");
    }
    return text_finish(&condition);
}

/* These have their meaning in C++, but before C23 the preprocessor of C does not know them. */
static void check_words(const struct attribute *when, struct source *source)
{
    for (struct scanner word = {.next = when->text}; cscan_next_code(&word);) {
        if (cscan_is_among(&word, " true false and or not ")) {
            source_warning(source, when->place,
                           "in C, the preprocessor may not know '%s'; write the condition with "
                           "1, 0, &&, || and !",
                           cscan_text(&word));
            return;
        }
    }
}

static void doubt(const struct attribute *when, struct source *source)
{
    const struct fragment condition = fragment_outline(when->text);
    if (condition.flaw)
        source_warning(source, when->place, "this condition %s", condition.flaw);
    else if (condition.semicolons > 0)
        source_warning(source, when->place,
                       "this condition has a ';', which #if does not take; remove it");
    else if (condition.items > 1)
        source_warning(source, when->place,
                       "only what follows the last ',' of this condition counts; join the parts "
                       "with && or ||");
    else
        check_words(when, source);
}

/* Whether the line has code, and whether its end lies outside every comment. */
static void scan_line(const char *line, bool *has_code, bool *ends)
{
    struct scanner scanner = {.next = string_format("%s\n", line)};
    *has_code = false;
    while (cscan_next(&scanner) && scanner.kind != TOKEN_LINE_END)
        *has_code = true;
    *ends = scanner.kind == TOKEN_LINE_END;
}

void condition_check(const struct attribute *when, struct source *source)
{
    const char *text = when->text;
    if (!text)
        return;
    const char *backslash = strrchr(text, '\\'), *meant = condition_of_directive(text);
    bool has_code, ends;
    scan_line(text, &has_code, &ends);
    if (when->is_list)
        source_error(source, when->place,
                     "a keyword has one condition, not a list; join the parts with && or ||");
    else if (string_is_blank(text) || (!has_code && !strpbrk(text, "\\\r\n")))
        source_error(
            source, when->place,
            "this condition is empty; write one, such as defined(WITH_ASM), or drop 'when'");
    else if (when->spans_lines || strcspn(text, "\r\n") != when->length ||
             (backslash && string_is_blank(backslash + 1)))
        source_error(source, when->place,
                     "this condition spans lines; write it on one, as it would follow #if");
    else if (!ends)
        source_error(source, when->place, "this condition leaves a comment open; close it");
    else if (meant || *text == '#')
        source_error(source, when->place,
                     "this is a directive; write only what would follow #if, as in when: '%s'",
                     meant ? meant : "defined(WITH_ASM)");
    else
        doubt(when, source);
}
