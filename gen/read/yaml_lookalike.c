#include "base/base.h"
#include "c/condition.h"
#include "c/cscan.h"
#include "read/private.h"
#include "warn/warn.h"

#include <string.h>

enum { LONGEST_IMPLICIT_KEY = 1024, LONGEST_EXAMPLE = 40 };

static const char blanks[] = " \t";

static bool starts_line(const struct source *source, size_t place)
{
    while (place > 0 && char_is_in(source->text.bytes[place - 1], blanks))
        place--;
    return place == 0 || source->text.bytes[place - 1] == '\n';
}

/* How far it is to the ':' that ends a mapping's key, or else to the end of the line. */
static size_t key_length(const char *text)
{
    size_t length = 0;
    while (text[length] && text[length] != '\n' &&
           !(text[length] == ':' && (char_is_in(text[length + 1], " \t\n") || !text[length + 1] ||
                                     (length > 0 && text[length - 1] == '"'))))
        length++;
    return length;
}

/* The place is that of the key, or of the ':' after it. */
static bool is_long_key(struct source *source, size_t place, bool in_flow)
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

static bool is_false_item(struct source *source, size_t place)
{
    const char *text = source->text.bytes + place, *item = text + stray_bullet_length(text);
    if (item == text || text[key_length(text)] == ':' || string_starts_with(text, "- ") ||
        string_starts_with(text, "---") || *item == '\n' || *item == '\0')
        return false;
    struct text example = {0};
    const size_t length = strcspn(item, "\n");
    if (length > LONGEST_EXAMPLE)
        text_put(&example, "if");
    else
        unicode_escape(&example, item, length);
    source_error(
        source, place,
        "an item of a YAML list starts with a hyphen and a space; write each like this: - %s",
        text_finish(&example));
    return true;
}

bool lookalike_line(struct source *source, size_t place, bool in_flow)
{
    const char *text = source->text.bytes + place;
    if (is_long_key(source, place, in_flow))
        return true;
    if ((string_starts_with(text, "// ") || string_starts_with(text, "/* ")) &&
        char_is_word(text[3])) {
        source_error(source, place, "this is a comment in C, but not in YAML; start it with '#'");
        return true;
    }
    return !in_flow && starts_line(source, place) && is_false_item(source, place);
}

bool lookalike_directive_as_condition(struct source *source, size_t start, size_t end)
{
    const char *bytes = source->text.bytes, *when = strstr(bytes + start, "when: #");
    if (!when || when > bytes + end)
        return false;
    const char *directive = strchr(when, '#');
    const char *condition = condition_of_directive(mem_copy(directive, strcspn(directive, "\n,}")));
    if (condition)
        source_error(source, (size_t)(directive - bytes),
                     "YAML reads this as a comment; write only what would follow #if, as in "
                     "when: '%s'",
                     condition);
    return condition != NULL;
}

void lookalike_row(struct source *source, size_t place, const char *key, const char *value,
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

/* "#if you add one" is prose, so that directive counts only in a file that also has an #endif. */
static bool is_directive(const char *comment, bool file_has_endif)
{
    struct scanner name = {.next = comment + 1};
    if (!char_is_word(comment[1]) || !cscan_next(&name))
        return false;
    const char operand = name.next[strspn(name.next, blanks)];
    if (cscan_is(&name, "include"))
        return char_is_in(operand, "\"<");
    return cscan_is_among(&name, file_has_endif ? " if ifdef ifndef " : " ifdef ifndef ") &&
           (char_is_word(operand) || char_is_in(operand, "(!"));
}

static void warn_of_directive(struct source *source, size_t place)
{
    const char *text = source->text.bytes + place;
    const char *condition = condition_of_directive(mem_copy(text, strcspn(text, "\n")));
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

bool lookalike_directives(struct source *source, size_t start, size_t end, bool file_has_endif)
{
    const char *bytes = source->text.bytes;
    bool found = false;
    for (size_t i = start; i < end; i++) {
        if (bytes[i] != '#')
            continue;
        if (is_directive(bytes + i, file_has_endif) && starts_line(source, i)) {
            warn_of_directive(source, i);
            found = true;
        }
        i = source_line_end(source, i);
    }
    return found;
}
