/*
 * Decodes text. A file in UTF-8 or UTF-16 becomes UTF-8 with LF line ends. Within a file, this also
 * decodes JSON's surrogate pairs and the base64 of a !!binary keyword.
 */
#include "read/private.h"

#include <inttypes.h>

enum byte_order { ORDER_LITTLE, ORDER_BIG };

static uint32_t unit_at(const struct text *text, size_t offset, enum byte_order order)
{
    const uint32_t first = (unsigned char)text->bytes[offset];
    const uint32_t second = (unsigned char)text->bytes[offset + 1];
    return order == ORDER_BIG ? first << 8 | second : second << 8 | first;
}

/*
 * Without a byte-order mark, UTF-16 shows in its zero bytes. Either most units are ASCII or, in
 * other scripts, most bytes 0A are in units that are line ends. UTF-8 with a stray NUL passes
 * neither test.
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

/* Converts the text up to the first damaged unit, and returns whether that was all of it. */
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

/* Turns CRLF, and CR alone, into LF. It also drops byte-order marks from the start. */
static void normalize_line_ends(struct text *text)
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
static size_t skip_ascii(const char *bytes, size_t start, size_t end)
{
    while (start < end && ((bytes[start] >= ' ' && bytes[start] <= '~') || bytes[start] == '\n'))
        start++;
    return start;
}

bool encoding_check(struct source *source, size_t start, size_t end)
{
    const struct text *text = &source->text;
    for (size_t next = start; (next = skip_ascii(text->bytes, next, end)) < end;) {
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

bool encoding_decode(struct source *source)
{
    struct text *text = &source->text;
    const uint64_t mark = text->length >= 4 ? bytes_load4(text->bytes) : 0;
    if (mark == 0xfeff || mark == 0xfffe0000) {
        text->length = 0;
        source_error(source, 0, "the file is UTF-32; save it as UTF-8");
        return false;
    }
    const enum byte_order order = is_utf16(text, ORDER_BIG) ? ORDER_BIG : ORDER_LITTLE;
    const bool whole = !is_utf16(text, order) || convert_utf16(source, order);
    normalize_line_ends(text);
    if (!whole)
        source_error(source, text->length,
                     "the UTF-16 text is cut short or damaged here; save the file as UTF-8");
    return whole;
}

void encoding_warn_of_invisible(struct source *source, size_t start, size_t end, const char *cure)
{
    for (size_t next = start; (next = skip_ascii(source->text.bytes, next, end)) < end;) {
        const size_t place = next;
        const uint32_t code = unicode_next(source->text.bytes, end, &next);
        if (unicode_is_invisible(code)) {
            source_warning(source, place, "this keyword holds %s; %s", unicode_name(code), cure);
            return;
        }
    }
}

enum { UNIT_ESCAPE = 6, PAIR_ESCAPE = 12, JOINED_ESCAPE = 10, SURROGATES = 0x400 };

/* Returns the ten bits of a \u escape in the range of surrogates that starts at `first`, or -1. */
static int32_t surrogate(const char *text, int32_t first)
{
    int32_t unit = 0;
    if (!string_starts_with(text, "\\u"))
        return -1;
    for (size_t i = 2; i < UNIT_ESCAPE; i++) {
        if (char_hex_value(text[i]) < 0)
            return -1;
        unit = unit * 16 + char_hex_value(text[i]);
    }
    return unit >= first && unit < first + SURROGATES ? unit - first : -1;
}

/* Takes a pointer to just inside a string, and returns one to just after it. */
static char *join_in_string(char *from)
{
    char *to = from;
    while (*from && *from != '"') {
        const int32_t high = surrogate(from, 0xd800);
        const int32_t low = high < 0 ? -1 : surrogate(from + UNIT_ESCAPE, 0xdc00);
        if (low >= 0) {
            snprintf(to, JOINED_ESCAPE + 1, "\\U%08" PRIX32,
                     (uint32_t)(0x10000 + (high << 10 | low)));
            to += JOINED_ESCAPE;
            from += PAIR_ESCAPE;
            continue;
        }
        if (from[0] == '\\' && from[1])
            *to++ = *from++;
        *to++ = *from++;
    }
    if (*from)
        *to++ = *from++;
    memset(to, ' ', (size_t)(from - to));
    return from;
}

void json_join_surrogates(struct text *text)
{
    static const char blanks[] = " \t\n";
    char *next = text->bytes + strspn(text->bytes, blanks);
    if (!char_is_in(*next, "[{"))
        return;
    /* Past a bare word or number, a quote may be part of it until the next comma. */
    for (bool in_word = false; *next;) {
        const char c = *next++;
        if (c == '"' && !in_word)
            next = join_in_string(next);
        else if (char_is_in(c, "[]{},"))
            in_word = false;
        else if (char_is_word(c) || char_is_in(c, "+-."))
            in_word = true;
        else if (c != ':' && !char_is_in(c, blanks))
            return;
    }
}

const char *base64_decode(char *text, size_t *length)
{
    static const char alphabet[] =
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    size_t digits = 0, padding = 0, size = 0;
    uint32_t bits = 0;
    for (size_t i = 0; i < *length; i++) {
        const char c = text[i];
        if (c == '=' || char_is_in(c, " \t\r\n")) {
            padding += c == '=';
            continue;
        }
        if (!char_is_in(c, alphabet)) {
            size_t end = i;
            unicode_next(text, *length, &end);
            return string_format("this is not base64, which has no %s; it uses A-Z, a-z, 0-9, + "
                                 "and /, as the command base64 prints them",
                                 unicode_quote(text + i, end - i));
        }
        if (padding > 0)
            return "this is not base64, where '=' can stand only at the end";
        bits = (bits & 0xff) << 6 | (uint32_t)(strchr(alphabet, c) - alphabet);
        if (digits++ % 4 != 0)
            text[size++] = (char)(bits >> (8 - digits * 2 % 8) % 8 & 0xff);
    }
    if (padding > 2 || (digits + padding) % 4 != 0)
        return "this is not base64, which comes in groups of four characters, with one or two '=' "
               "to fill the last";
    text[size] = '\0';
    *length = size;
    return NULL;
}
