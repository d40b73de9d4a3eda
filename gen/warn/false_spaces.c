/*
 * Finds false spaces in YAML: characters such as U+00A0 or U+200B, which look like a space or like
 * nothing, but which YAML takes for text.
 */
#include "warn/warn.h"

/* A search through YAML for the false spaces that are outside quotes and comments. */
struct finder {
    const char *bytes;
    size_t length;
    size_t start, end; /* of the character that was found */
    uint32_t code;
    char last; /* the first byte of the last visible character or space; NUL at the start */
};

/*
 * Control characters do not count, since they get an error of their own. Neither do the tag
 * characters from U+E0000, which are a part of the emoji for some flags.
 */
static bool is_false_space(uint32_t code)
{
    return code >= 0xa0 && code < 0xe0000 && unicode_is_invisible(code);
}

static struct finder finder_for(const struct source *source)
{
    return (struct finder){.bytes = source->text.bytes,
                           .length = source->second_path ? source->second_start - 1
                                                         : source->text.length};
}

/* The end of the comment or quoted text that starts at the character, or else its own end. */
static size_t skip_text(const struct finder *finder)
{
    const char *text = finder->bytes + finder->start;
    if (finder->last && !char_is_in(finder->last, *text == '#' ? " \t\n" : " \t\n[{,:"))
        return finder->end;
    if (*text == '#')
        return finder->start + strcspn(text, "\n");
    if (!char_is_in(*text, "'\""))
        return finder->end;
    size_t i = 1;
    while (text[i] && text[i] != '\n' && (text[i] != *text || string_starts_with(text + i, "''")))
        i += text[i] == (*text == '"' ? '\\' : '\'') && text[i + 1] ? 2 : 1;
    return finder->start + i + (text[i] == *text);
}

/* Passes over a joiner that follows a letter outside ASCII, since some scripts need those. */
static bool find_next(struct finder *finder)
{
    while (finder->end < finder->length) {
        finder->start = finder->end;
        finder->code = unicode_next(finder->bytes, finder->length, &finder->end);
        if (!is_false_space(finder->code)) {
            finder->end = skip_text(finder);
            finder->last = finder->bytes[finder->start];
            continue;
        }
        const bool joins_letters = (unsigned char)finder->last >= 0x80;
        if (unicode_is_space(finder->code))
            finder->last = ' ';
        else if (joins_letters)
            continue;
        return true;
    }
    return false;
}

bool false_spaces_retype(const struct source *source, struct text *retyped)
{
    struct finder finder = finder_for(source);
    size_t copied = 0;
    for (; find_next(&finder); copied = finder.end) {
        text_add(retyped, finder.bytes + copied, finder.start - copied);
        text_put(retyped, unicode_is_space(finder.code) ? " " : "");
    }
    if (copied > 0)
        text_add(retyped, finder.bytes + copied, finder.length - copied);
    return copied > 0;
}

static const char *cure_for(uint32_t code)
{
    return unicode_is_space(code) ? "type a plain space in its place" : "remove it";
}

void false_spaces_report(struct source *source)
{
    struct finder finder = finder_for(source);
    for (size_t next_line = 0; !source_saturated(source) && find_next(&finder);) {
        if (finder.start < next_line)
            continue;
        source_error(source, finder.start, "this is %s, which YAML does not skip as a space; %s",
                     unicode_name(finder.code), cure_for(finder.code));
        next_line = source_line_end(source, finder.start);
    }
}

void false_spaces_warn(struct source *source, size_t start, size_t end)
{
    for (size_t next = start; next < end;) {
        const size_t place = next;
        const uint32_t code = unicode_next(source->text.bytes, end, &next);
        if (is_false_space(code) &&
            (place == start || next == end || source->text.bytes[next] == '#')) {
            source_warning(source, place,
                           "this is %s, which YAML keeps as a part of the text; %s, or if it "
                           "belongs, quote the text",
                           unicode_name(code), cure_for(code));
            return;
        }
    }
}
