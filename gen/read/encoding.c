#include "base/base.h"
#include "read/read.h"

#include <string.h>

enum byte_order { ORDER_LITTLE, ORDER_BIG };

static bool starts_with(const struct text *text, const char *bytes, size_t length)
{
    return text->length >= length && memcmp(text->bytes, bytes, length) == 0;
}

static uint32_t unit_at(const struct text *text, size_t offset, enum byte_order order)
{
    const uint32_t first = (unsigned char)text->bytes[offset];
    const uint32_t second = (unsigned char)text->bytes[offset + 1];
    return order == ORDER_BIG ? first << 8 | second : second << 8 | first;
}

/*
 * Without a mark, UTF-16 shows in its zero bytes: most of its units are ASCII or, in other scripts,
 * most bytes 0A are line ends. One stray NUL in UTF-8 does neither.
 */
static bool is_utf16(const struct text *text, enum byte_order order)
{
    if (text->length >= 2 && unit_at(text, 0, order) == 0xfeff)
        return true;
    if (text->length % 2 != 0 || !memchr(text->bytes, 0, text->length))
        return false;
    size_t ascii = 0, line_ends = 0, other_0a = 0;
    for (size_t i = 0; i < text->length; i += 2) {
        const uint32_t unit = unit_at(text, i, order);
        ascii += unit > 0 && unit < 0x80;
        line_ends += unit == '\n';
        other_0a += unit != '\n' && (unit >> 8 == '\n' || (unit & 0xff) == '\n');
    }
    return 4 * ascii > text->length || (line_ends > 1 && line_ends > other_0a);
}

static bool convert_utf16(struct source *source, enum byte_order order)
{
    const struct text wide = source->text;
    source->text = (struct text){0};
    text_put(&source->text, "");
    size_t i = 0;
    while (i + 2 <= wide.length) {
        uint32_t code = unit_at(&wide, i, order);
        if (code >= 0xd800 && code <= 0xdfff) {
            const uint32_t low = i + 4 <= wide.length ? unit_at(&wide, i + 2, order) : 0;
            if (code >= 0xdc00 || low < 0xdc00 || low > 0xdfff)
                break;
            code = 0x10000 + ((code - 0xd800) << 10) + (low - 0xdc00);
            i += 2;
        }
        unicode_encode(&source->text, code);
        i += 2;
    }
    mem_release(wide.bytes);
    return i == wide.length;
}

/* Drops a UTF-8 byte-order mark, and turns CRLF, and CR alone, into LF. */
static void tidy(struct text *text)
{
    size_t kept = 0, i = 0;
    while (string_starts_with(text->bytes + i, "\xef\xbb\xbf"))
        i += 3;
    if (i == 0 && !memchr(text->bytes, '\r', text->length))
        return;
    for (; i < text->length; i++) {
        if (text->bytes[i] != '\r')
            text->bytes[kept++] = text->bytes[i];
        else if (text->bytes[i + 1] != '\n')
            text->bytes[kept++] = '\n';
    }
    text->length = kept;
    text->bytes[kept] = '\0';
}

/* Steps over printable ASCII and line ends, which is nearly all there is to check. */
static size_t skip_plain(const char *bytes, size_t start, size_t end)
{
    while (start < end && ((bytes[start] >= ' ' && bytes[start] <= '~') || bytes[start] == '\n'))
        start++;
    return start;
}

static bool check_utf8(struct source *source)
{
    const struct text *text = &source->text;
    for (size_t next = 0; (next = skip_plain(text->bytes, next, text->length)) < text->length;) {
        const size_t place = next;
        const uint32_t code = unicode_next(text->bytes, text->length, &next);
        if (code == UNICODE_INVALID) {
            source_error(source, place,
                         "byte 0x%02X is not UTF-8; if the file is Latin-1, convert it with "
                         "'iconv -f latin1 -t utf-8'",
                         (unsigned char)text->bytes[place]);
            return false;
        }
        if (code == 0) {
            source_error(source, place,
                         "a NUL byte is not text; save the file as UTF-8, and write a NUL in a "
                         "keyword as \"\\0\" in YAML");
            return false;
        }
    }
    return true;
}

bool encoding_normalize(struct source *source)
{
    struct text *text = &source->text;
    if (starts_with(text, "\xff\xfe\0\0", 4) || starts_with(text, "\0\0\xfe\xff", 4)) {
        text->length = 0;
        source_error(source, 0, "the file is UTF-32; save it as UTF-8");
        return false;
    }
    const enum byte_order order = is_utf16(text, ORDER_BIG) ? ORDER_BIG : ORDER_LITTLE;
    const bool whole = !is_utf16(text, order) || convert_utf16(source, order);
    tidy(text);
    if (!whole)
        source_error(source, text->length,
                     "the UTF-16 text is cut short or damaged here; save the file as UTF-8");
    return whole && check_utf8(source);
}

void encoding_warn_of_invisible(struct source *source, size_t start, size_t end, const char *cure)
{
    for (size_t next = start; (next = skip_plain(source->text.bytes, next, end)) < end;) {
        const size_t place = next;
        const uint32_t code = unicode_next(source->text.bytes, end, &next);
        if (unicode_is_invisible(code)) {
            source_warning(source, place, "this keyword holds %s; %s", unicode_name(code), cure);
            return;
        }
    }
}
