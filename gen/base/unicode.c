/*
 * Decodes and encodes UTF-8, classifies characters, and makes any bytes safe to show in a message.
 */
#include "base/private.h"

#include <inttypes.h>

/* Each table of these is sorted. */
struct range {
    uint32_t first, last;
};

static const struct range invisible[] = {
    {0x0000, 0x001f},
    {0x007f, 0x00a0},
    {0x00ad, 0x00ad},
    {0x034f, 0x034f},
    {0x061c, 0x061c},
    {0x115f, 0x1160},
    {0x1680, 0x1680},
    {0x180e, 0x180e},
    {0x2000, 0x200f},
    {0x2028, 0x202f},
    {0x205f, 0x206f},
    {0x3000, 0x3000},
    {0x3164, 0x3164},
    {0xfeff, 0xfeff},
    {0xffa0, 0xffa0},
    {0xfff9, 0xfffb},
    {0xfffe, 0xffff},
    {0xe0000, 0xe007f},
    {UNICODE_INVALID, UNICODE_INVALID},
};
static const struct range spaces[] = {
    {0x00a0, 0x00a0}, {0x1680, 0x1680}, {0x2000, 0x200a}, {0x2028, 0x2029}, {0x202f, 0x202f},
    {0x205f, 0x205f}, {0x3000, 0x3000}, {0x3164, 0x3164}, {0xffa0, 0xffa0},
};
static const struct range combining[] = {{0x0300, 0x036f}, {0xfe00, 0xfe0f}};
static const struct range wide[] = {
    {0x1100, 0x115f}, {0x2e80, 0xa4cf},   {0xac00, 0xd7a3},   {0xf900, 0xfaff},
    {0xff00, 0xff60}, {0x1f300, 0x1faff}, {0x20000, 0x3fffd},
};

static bool is_within(uint32_t code, const struct range *ranges, size_t count)
{
    for (size_t i = 0; i < count && code >= ranges[i].first; i++) {
        if (code <= ranges[i].last)
            return true;
    }
    return false;
}

bool unicode_is_invisible(uint32_t code)
{
    return is_within(code, invisible, COUNT_OF(invisible));
}

bool unicode_is_space(uint32_t code)
{
    return is_within(code, spaces, COUNT_OF(spaces));
}

const char *unicode_name(uint32_t code)
{
    return string_format("%s (U+%04" PRIX32 ")",
                         code == '\t'                     ? "a tab"
                         : code == 0xa0 || code == 0x202f ? "a non-breaking space"
                         : code == 0x200b                 ? "a zero-width space"
                         : code == 0xfeff                 ? "a byte-order mark"
                         : unicode_is_space(code)         ? "a special space"
                                                          : "an invisible character",
                         code);
}

size_t unicode_width(uint32_t code)
{
    if (is_within(code, combining, COUNT_OF(combining)))
        return 0;
    return is_within(code, wide, COUNT_OF(wide)) ? 2 : 1;
}

bool unicode_is_continuation(char byte)
{
    return ((unsigned char)byte & 0xc0) == 0x80;
}

bool unicode_is_valid(const char *bytes, size_t length)
{
    for (size_t i = 0; i < length;) {
        if (unicode_next(bytes, length, &i) == UNICODE_INVALID)
            return false;
    }
    return true;
}

bool unicode_is_ascii(const char *bytes, size_t length)
{
    unsigned all = 0;
    for (size_t i = 0; i < length; i++)
        all |= (unsigned char)bytes[i];
    return all < 0x80;
}

/* The lowest code point that needs 0, 1, 2 and 3 continuation bytes. */
static const uint32_t lowest[] = {0, 0x80, 0x800, 0x10000};

uint32_t unicode_next(const char *bytes, size_t length, size_t *offset)
{
    const uint32_t lead = (unsigned char)bytes[(*offset)++];
    if (lead < 0x80)
        return lead;
    const size_t more = lead >= 0xf0 ? 3 : lead >= 0xe0 ? 2 : 1;
    if (lead < 0xc0 || lead > 0xf4 || more > length - *offset)
        return UNICODE_INVALID;
    uint32_t code = lead & (0x3fU >> more);
    for (size_t i = 0; i < more; i++) {
        if (!unicode_is_continuation(bytes[*offset + i]))
            return UNICODE_INVALID;
        code = code << 6 | ((unsigned char)bytes[*offset + i] & 0x3fU);
    }
    if (code < lowest[more] || code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff))
        return UNICODE_INVALID;
    *offset += more;
    return code;
}

void unicode_encode(struct text *text, uint32_t code)
{
    static const uint32_t leads[] = {0, 0xc0, 0xe0, 0xf0};
    size_t more = 3;
    while (code < lowest[more])
        more--;
    text_char(text, (char)(leads[more] | code >> 6 * more));
    while (more-- > 0)
        text_char(text, (char)(0x80 | (code >> 6 * more & 0x3f)));
}

void unicode_escape(struct text *text, const char *bytes, size_t length)
{
    for (size_t end = 0; end < length;) {
        const size_t start = end;
        const uint32_t code = unicode_next(bytes, length, &end);
        if (!unicode_is_invisible(code))
            text_add(text, bytes + start, end - start);
        else if (code == '\n' || code == '\t')
            text_put(text, code == '\n' ? "\\n" : "\\t");
        else if (end - start == 1)
            text_format(text, "\\x%02X", (unsigned char)bytes[start]);
        else if (code <= 0xffff)
            text_format(text, "\\u%04" PRIX32, code);
        else
            text_format(text, "\\U%08" PRIX32, code);
    }
}

static const char *in_quotes(const char *bytes, size_t length, bool is_cut)
{
    struct text escaped = {0};
    unicode_escape(&escaped, bytes, length);
    return string_format("'%s%s'", text_finish(&escaped), is_cut ? "..." : "");
}

const char *unicode_quote(const char *bytes, size_t length)
{
    enum { LONGEST = 48 };
    size_t shown = 0;
    while (shown < length && shown < LONGEST)
        unicode_next(bytes, length, &shown);
    return in_quotes(bytes, shown, shown < length);
}

const char *unicode_quote_string(const char *string)
{
    return unicode_quote(string, strlen(string));
}

const char *unicode_single_quoted(const char *text, size_t length)
{
    enum { LONGEST = 60 };
    size_t shown = 0;
    struct text doubled = {0};
    while (shown < length && (shown < LONGEST || unicode_is_continuation(text[shown]))) {
        text_char(&doubled, text[shown]);
        if (text[shown++] == '\'')
            text_char(&doubled, '\'');
    }
    return in_quotes(doubled.bytes, doubled.length, shown < length);
}
