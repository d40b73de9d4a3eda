/*
 * Advice for YAML that is mistyped. It works out from the text what the author meant, where YAML
 * reports a syntax error, reads something else, or drops a line as a comment.
 */
#include "warn/warn.h"

#include <inttypes.h>

enum { LONGEST_IMPLICIT_KEY = 1024 };             /* YAML's limit, in characters */
enum { LONGEST_EXAMPLE = 60, LONGEST_ITEM = 40 }; /* bytes of the input that a message repeats */

static const char blanks[] = " \t";

static bool is_space_or_end(char c)
{
    return c == '\0' || char_is_in(c, " \t\n");
}

bool advice_is_unquoted(const struct source *source, size_t place)
{
    return !source_in_second(source, place) && !char_is_in(source->text.bytes[place], "'\"!|>");
}

/*
 * Returns how much of the text its author took for one scalar. That ends at a comment, at a value
 * or at the next item.
 */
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

/* Returns "quote it: '...'", for what is written at the place. */
static const char *advice_to_quote(const struct source *source, size_t place, bool in_flow)
{
    const char *text = source->text.bytes + place;
    return string_format("quote it: %s",
                         unicode_single_quoted(text, intended_length(text, in_flow)));
}

void advice_for_misreading(struct source *source, size_t place, bool in_flow, const char *reading)
{
    source_error(source, place, "YAML reads this as %s; %s", reading,
                 advice_to_quote(source, place, in_flow));
}

static bool starts_line(const struct source *source, size_t place)
{
    while (place > 0 && char_is_in(source->text.bytes[place - 1], blanks))
        place--;
    return place == 0 || source->text.bytes[place - 1] == '\n';
}

/* Returns the distance to the ':' that ends a mapping's key, or else to the end of the line. */
static size_t key_length(const char *text)
{
    size_t length = 0;
    while (text[length] && text[length] != '\n' &&
           !(text[length] == ':' &&
             (is_space_or_end(text[length + 1]) || (length > 0 && text[length - 1] == '"'))))
        length++;
    return length;
}

/* Reports a mapping's key that is too long. The place is that of the key or of its ':'. */
static bool report_long_key(struct source *source, size_t place, bool in_flow)
{
    const char *bytes = source->text.bytes;
    if (bytes[place] == ':') {
        while (place > 0 && bytes[place - 1] != '\n' &&
               !(in_flow && char_is_in(bytes[place - 1], "{,")))
            place--;
        place += strspn(bytes + place, blanks);
    }
    const size_t length = key_length(bytes + place);
    if (length < LONGEST_IMPLICIT_KEY || bytes[place + length] != ':' ||
        (in_flow && strcspn(bytes + place, ",") < length))
        return false;
    source_error(source, place,
                 "YAML limits a mapping's key to 1024 characters; make keywords a list, and write "
                 "this one as a record: - {key: ..., value: ...}");
    return true;
}

/* Reports an item of a list that starts with a mark such as "* " or "1. " in place of "- ". */
static bool report_wrong_bullet(struct source *source, size_t place)
{
    const char *text = source->text.bytes + place, *item = text + stray_bullet_length(text);
    if (item == text || text[key_length(text)] == ':' || string_starts_with(text, "- ") ||
        string_starts_with(text, "---") || *item == '\n' || *item == '\0')
        return false;
    struct text example = {0};
    const size_t length = strcspn(item, "\n");
    if (length > LONGEST_ITEM)
        text_put(&example, "if");
    else
        unicode_escape(&example, item, length);
    source_error(
        source, place,
        "an item of a YAML list starts with a hyphen and a space; write each like this: - %s",
        text_finish(&example));
    return true;
}

bool advice_for_foreign_syntax(struct source *source, size_t place, bool in_flow)
{
    const char *text = source->text.bytes + place;
    if (report_long_key(source, place, in_flow))
        return true;
    if (c_opens_comment(text) && text[2] == ' ' && char_is_word(text[3])) {
        source_error(source, place, "this is a comment in C, but not in YAML; start it with '#'");
        return true;
    }
    return !in_flow && starts_line(source, place) && report_wrong_bullet(source, place);
}

bool advice_for_directive_in_when(struct source *source, size_t start, size_t end)
{
    const char *bytes = source->text.bytes, *when = strstr(bytes + start, "when: #");
    if (!when || when > bytes + end)
        return false;
    const char *directive = strchr(when, '#');
    const char *condition = c_condition_of_line(mem_copy(directive, strcspn(directive, "\n,}")));
    if (condition)
        source_error(source, (size_t)(directive - bytes),
                     "YAML reads this as a comment; write only what would follow #if, as in "
                     "when: '%s'",
                     condition);
    return condition != NULL;
}

void advice_for_row(struct source *source, size_t place, const char *key, const char *value,
                    size_t count)
{
    if (count == 2)
        source_error(source, place,
                     "a keyword's row is a record, with a name for each part; write {key: %s, "
                     "value: %s}, or make keywords a mapping, with the entry %s: %s",
                     key, value, key, value);
    else
        source_error(source, place,
                     "a keyword's row is a record, with a name for each part; write {key: %s, "
                     "value: %s, ...} and declare the rest under 'fields', or if all of these are "
                     "keywords, give each its own item",
                     key, value);
}

/* Returns the start of the mapping's value that holds the place, or else the place itself. */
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

/*
 * Returns whether unquoted punctuation is the likely cause of a syntax error at *place. If so,
 * moves *place to the start of the text that needs quotes.
 */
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
    while (start > 0 && !is_space_or_end(bytes[start - 1]) &&
           !(in_flow && char_is_in(bytes[start - 1], "[{,")))
        start--;
    if (!char_is_in(bytes[start], "*&|>%@`!,:?[]{}") && !(in_flow && bytes[start] == '-'))
        return false;
    *place = start;
    return true;
}

void advice_for_syntax_error(struct source *source, const struct syntax_error *error)
{
    const char *bytes = source->text.bytes, opener = bytes[error->context_place];
    const size_t place = error->place;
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
    const size_t line = source_line_start(source, place),
                 indented = line + strspn(bytes + line, " -");
    if (!error->in_flow && bytes[indented] == '\t') {
        source_error(source, indented, "YAML does not allow a tab as indentation; use spaces");
        return;
    }
    size_t suspect = error->within_token ? error->context_place : place;
    const bool in_flow = error->in_flow || is_in_new_bracket(source, error->read_so_far, suspect);
    if (advice_for_foreign_syntax(source, suspect, error->in_flow) ||
        (in_flow && advice_for_directive_in_when(
                        source, source_line_start(source, error->read_so_far), place)))
        return;
    const size_t start = value_start(source, place);
    if (string_starts_with(bytes + suspect, "!!null")) {
        source_error(source, suspect, "YAML needs a space after this tag; write !!null ~");
    } else if (!in_flow && bytes[place] == ':' && start < place) {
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
        source_error(source, suspect,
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
        advice_for_misreading(source, after, in_flow,
                              string_format("a comment, which leaves no %s", what));
    else if (place > 0 && char_is_in(bytes[place - 1], "-?"))
        source_error(source, place - 1,
                     "no %s follows this '%c'; if it is the %s, quote it: '%c', and write an "
                     "empty one as ''",
                     what, bytes[place - 1], what, bytes[place - 1]);
    else
        source_error(source, place, "a %s is missing here; write an empty one as ''", what);
}

/*
 * Returns the length of the keyword that a comment may have been meant as, such as "#define" in
 * "#define: X" or in "#define,". Returns 0 for an ordinary comment, and for a setting that is
 * commented out.
 */
static size_t lost_keyword_length(const char *comment, bool in_flow)
{
    const size_t length = strcspn(comment, in_flow ? " \t\n,]}" : " \t\n");
    const char *rest = comment + length + strspn(comment + length, blanks);
    size_t setting;
    if (comment[length - 1] == ':' && is_space_or_end(comment[length]))
        return spelling_find(mem_copy(comment + 1, length - 2), settings_names(), &setting)
                   ? 0
                   : length - 1;
    const bool is_rule = length == strspn(comment, "#-=*~_+/");
    return in_flow && (is_space_or_end(*rest) ? !is_rule : char_is_in(*rest, ",]}")) ? length : 0;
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
        const size_t length = lost_keyword_length(bytes + i, in_flow);
        if (length > 0 && !(has_directives && continues_conditional(bytes + i)))
            source_warning(source, i,
                           "YAML reads this as a comment; if it is a keyword, quote it: %s, and "
                           "if not, put a space after the '#'",
                           unicode_single_quoted(bytes + i, length));
        i = source_line_end(source, i);
    }
}

/* "#if you add one" is prose, so #if counts only in a file that also has an #endif. */
static bool is_directive(const char *comment, bool file_has_endif)
{
    if (!char_is_word(comment[1]))
        return false;
    const struct c_tokens tokens = c_tokenize(comment, strcspn(comment, "\n"));
    const struct c_token *operand = &tokens.at[2];
    const bool is_one =
        operand->kind == C_HEADER_NAME
            ? c_is_directive(tokens.at, "include")
            : c_is_directive(tokens.at, file_has_endif ? "if ifdef ifndef" : "ifdef ifndef") &&
                  (operand->kind == C_NAME || operand->kind == C_NUMBER ||
                   c_is_among(operand, "( !"));
    mem_release(tokens.at);
    return is_one;
}

static void warn_of_directive(struct source *source, size_t place)
{
    const char *text = source->text.bytes + place;
    const char *condition = c_condition_of_line(mem_copy(text, strcspn(text, "\n")));
    if (condition)
        source_warning(source, place,
                       "YAML reads this as a comment, so what follows is always there; give each "
                       "keyword the condition, as in {key: ..., when: '%s'}, or if it is a "
                       "comment, put a space after the '#'",
                       condition);
    else
        source_warning(source, place,
                       "YAML reads this as a comment, so nothing is included; list a header under "
                       "'headers', or if it is a comment, put a space after the '#'");
}

bool advice_for_directives(struct source *source, size_t start, size_t end, bool file_has_endif)
{
    const char *bytes = source->text.bytes;
    bool found = false;
    for (size_t i = start; i < end; i++) {
        if (bytes[i] != '#')
            continue;
        if (starts_line(source, i) && is_directive(bytes + i, file_has_endif)) {
            warn_of_directive(source, i);
            found = true;
        }
        i = source_line_end(source, i);
    }
    return found;
}
