#include "base/base.h"
#include "read/private.h"
#include "set/set.h"

#include <inttypes.h>
#include <string.h>

enum { LONGEST_EXAMPLE = 60 };

static const char blanks[] = " \t";

static bool ends_word(char c)
{
    return c == '\0' || char_is_in(c, " \t\n");
}

bool advice_is_unquoted(const struct source *source, size_t place)
{
    return !source_in_second(source, place) && !char_is_in(source->text.bytes[place], "'\"!|>");
}

/* How much of the text its author took for one scalar: up to a comment, a value or the next item. */
static size_t intended_length(const char *text, bool in_flow)
{
    if (in_flow && text[0] == ',')
        return 1;
    size_t length = 0, open_brackets = 0;
    for (; text[length] != '\0' && text[length] != '\n' && length <= LONGEST_EXAMPLE; length++) {
        const char c = text[length], next = text[length + 1];
        const bool inside = open_brackets > 0 || length == 0;
        if (!inside && ((c == ':' && next == ' ' && !char_is_in(text[length + 2], "#\n")) ||
                        (c == ' ' && next == '#') || (in_flow && char_is_in(c, ",]}"))))
            break;
        if (char_is_in(c, "[{") && !char_is_in(next, ",:"))
            open_brackets++;
        else if (char_is_in(c, "]}") && open_brackets > 0)
            open_brackets--;
    }
    while (length > 0 && char_is_in(text[length - 1], blanks))
        length--;
    return length;
}

const char *advice_to_quote(const struct source *source, size_t place, bool in_flow)
{
    const char *text = source->text.bytes + place;
    return string_format("quote it: %s",
                         unicode_single_quoted(text, intended_length(text, in_flow)));
}

/* Where the value that holds the place starts, if it is a mapping's value. Else the place itself. */
static size_t value_start(const struct source *source, size_t place)
{
    const char *bytes = source->text.bytes;
    for (size_t i = place; i >= 2 && !char_is_in(bytes[i - 1], "\n,"); i--) {
        if (string_starts_with(bytes + i - 2, ": "))
            return i;
    }
    return place;
}

/* libyaml scans ahead, so it may fail inside a bracket that has had no event yet. */
static bool is_in_new_bracket(const struct source *source, size_t start, size_t place)
{
    size_t open = 0;
    for (size_t i = start; i < place; i++) {
        open += char_is_in(source->text.bytes[i], "[{");
        open -= open > 0 && char_is_in(source->text.bytes[i], "]}");
        if (source->text.bytes[i] == '#')
            i = source_line_end(source, i);
    }
    return open > 0;
}

/* The start of the run of punctuation at the place, if an unquoted scalar there is the likely fault. */
static bool find_operator(const struct source *source, size_t *place, bool in_flow)
{
    const char *bytes = source->text.bytes;
    size_t start = value_start(source, *place);
    /* A condition such as !A && B, or a type such as int[2], needs its quotes around all of it. */
    if (bytes[start] == '!' ||
        (in_flow && start < *place && bytes[*place] == '[' && char_is_word(bytes[start]))) {
        *place = start;
        return true;
    }
    start = *place;
    while (start > 0 && !ends_word(bytes[start - 1]) &&
           !(in_flow && char_is_in(bytes[start - 1], "[{,")))
        start--;
    if (!char_is_in(bytes[start], "*&|>%@`!,:?[]{}") && !(in_flow && bytes[start] == '-'))
        return false;
    *place = start;
    return true;
}

/* The place of a tab in the indentation of the place's line. */
static bool find_tab(const struct source *source, size_t *place)
{
    const char *bytes = source->text.bytes;
    size_t i = source_line_start(source, *place);
    i += strspn(bytes + i, " -");
    if (bytes[i] != '\t')
        return false;
    *place = i;
    return true;
}

void advice_for_syntax_error(struct source *source, const struct syntax_error *error)
{
    const char *bytes = source->text.bytes, opener = bytes[error->context_place];
    size_t place = error->place;
    if (error->within_token && char_is_in(opener, "'\"") && !strstr(error->problem, "':'")) {
        if (strstr(error->problem, "Unicode"))
            source_error(source, place,
                         "this escape names no character; write the character itself, or one "
                         "escape for it, such as \\U0001F600");
        else if (bytes[place] == '\\' || strstr(error->problem, "escape") ||
                 strstr(error->problem, "hex"))
            source_error(source, place,
                         "this is not an escape that YAML knows; in single quotes a backslash "
                         "stands for itself");
        else
            source_error(source, error->context_place,
                         "this quote is never closed; a keyword that is a quote is written \"'\" "
                         "or '\"'");
        return;
    }
    if (string_starts_with(bytes + place, "```")) {
        source_error(source, place, "this is a Markdown fence, not YAML; remove it and its twin");
        return;
    }
    if (!error->in_flow && find_tab(source, &place)) {
        source_error(source, place, "YAML does not allow a tab as indentation; use spaces");
        return;
    }
    size_t suspect = error->within_token ? error->context_place : place;
    const bool in_flow = error->in_flow || is_in_new_bracket(source, error->read_so_far, suspect);
    if (lookalike_line(source, suspect, error->in_flow) ||
        (in_flow && lookalike_directive_as_condition(
                        source, source_line_start(source, error->read_so_far), place)))
        return;
    if (string_starts_with(bytes + suspect, "!!null")) {
        source_error(source, suspect, "YAML needs a space after this tag; write !!null ~");
    } else if (!in_flow && bytes[place] == ':' && value_start(source, place) < place) {
        const size_t start = value_start(source, place);
        source_error(source, start,
                     "YAML takes the ':' in this value for the start of a mapping; quote it: %s",
                     unicode_single_quoted(bytes + start, source_line_end(source, start) - start));
    } else if (find_operator(source, &suspect, in_flow)) {
        source_error(source, suspect, "YAML gives '%c' a meaning of its own; %s",
                     char_is_word(bytes[suspect]) ? '[' : bytes[suspect],
                     advice_to_quote(source, suspect, in_flow));
    } else if (error->in_flow && char_is_in(opener, "[{")) {
        source_error(source, place,
                     "expected ',' or the end of the '%c' on line %zu; if that bracket is a "
                     "keyword, quote it: '%c'",
                     opener, source_line(source, error->context_place), opener);
    } else {
        source_error(source, error->within_token ? error->context_place : place,
                     "this is not valid YAML (%s); check the indentation, and quote any keyword "
                     "that holds punctuation",
                     error->problem);
    }
}

void advice_for_control_character(struct source *source, size_t place)
{
    size_t next = place;
    const uint32_t code = unicode_next(source->text.bytes, source->text.length + 1, &next);
    source_error(source, place,
                 "YAML does not allow the character U+%04" PRIX32
                 "; remove it, or write it in double quotes as \\u%04" PRIX32,
                 code, code);
}

void advice_for_nothing(struct source *source, size_t place, bool in_flow, const char *what)
{
    const char *bytes = source->text.bytes;
    const size_t after = place + strspn(bytes + place, blanks);
    if (bytes[after] == '#')
        source_error(source, after, "YAML reads this as a comment, which leaves no %s; %s", what,
                     advice_to_quote(source, after, in_flow));
    else if (place > 0 && char_is_in(bytes[place - 1], "-?"))
        source_error(source, place - 1,
                     "no %s follows this '%c'; if it is the %s, quote it: '%c', and write an "
                     "empty one as ''",
                     what, bytes[place - 1], what, bytes[place - 1]);
    else
        source_error(source, place, "a %s is missing here; write an empty one as ''", what);
}

/* The length of "#define" in "#define: X" or in "#define,", or 0 for an ordinary comment. */
static size_t vanished_length(const char *comment, bool in_flow)
{
    const size_t length = strcspn(comment, in_flow ? " \t\n,]}" : " \t\n");
    const char *rest = comment + length + strspn(comment + length, blanks);
    size_t setting;
    if (comment[length - 1] == ':' && ends_word(comment[length]))
        return spelling_find(mem_copy(comment + 1, length - 2), settings_names(), &setting)
                   ? 0
                   : length - 1;
    const bool is_rule = length == strspn(comment, "#-=*~_+/");
    return in_flow && (ends_word(*rest) ? !is_rule : char_is_in(*rest, ",]}")) ? length : 0;
}

static bool continues_conditional(const char *comment)
{
    return string_starts_with(comment, "#endif") || string_starts_with(comment, "#else") ||
           string_starts_with(comment, "#elif");
}

void advice_for_comments(struct source *source, size_t start, size_t end, bool in_flow,
                         bool has_directives)
{
    const char *bytes = source->text.bytes;
    for (size_t i = start; i < end; i++) {
        if (bytes[i] != '#')
            continue;
        const size_t length = vanished_length(bytes + i, in_flow);
        if (length > 0 && !(has_directives && continues_conditional(bytes + i)))
            source_warning(source, i,
                           "YAML reads this as a comment; if it is a keyword, quote it: %s, and "
                           "if not, put a space after the '#'",
                           unicode_single_quoted(bytes + i, length));
        i = source_line_end(source, i);
    }
}
