/* The values of string literals, character constants and integers. */
#include "c/c.h"

enum { LAST_CHARACTER = 0x10ffff };

/* Steps over at most `most` digits, and returns how many. A number past 64 bits is left unread. */
static size_t read_digits(const char **text, unsigned base, size_t most, uint64_t *value)
{
    size_t count = 0;
    for (*value = 0; count < most; count++, ++*text) {
        const int digit = char_hex_value(**text);
        if (digit < 0 || (unsigned)digit >= base || *value > (UINT64_MAX - (unsigned)digit) / base)
            break;
        *value = *value * base + (unsigned)digit;
    }
    return count;
}

/* Steps over an escape such as \n, \101 or \x41, from just after its backslash. */
static bool read_escape(const char **text, uint64_t *value)
{
    static const char letters[] = "abfnrtv\\'\"?", bytes[] = "\a\b\f\n\r\t\v\\'\"?";
    if (char_is_in(**text, letters)) {
        *value = (uint64_t)bytes[strchr(letters, *(*text)++) - letters];
        return true;
    }
    if (**text != 'x')
        return read_digits(text, 8, 3, value) > 0;
    ++*text;
    return read_digits(text, 16, SIZE_MAX, value) > 0;
}

const char *c_decode_bytes(struct text *out, const struct c_token *string)
{
    if (*string->start != '"')
        return string->start;
    const char *end = c_end(string) - !string->is_unclosed;
    for (const char *text = string->start + 1; text < end;) {
        const char *start = text++;
        uint64_t value = (unsigned char)*start;
        if (*start == '\\' && (!read_escape(&text, &value) || value > UINT8_MAX))
            return start;
        text_char(out, (char)value);
    }
    return NULL;
}

/* Adds what any escape stands for. The letter of an unknown one is left to be read as text. */
static bool add_escape(struct text *out, const char **text, bool is_wide)
{
    const size_t universal_digits = **text == 'u' ? 4 : **text == 'U' ? 8 : 0;
    uint64_t value = '\033'; /* of \e, which gcc and clang know */
    if (universal_digits > 0) {
        ++*text;
        if (read_digits(text, 16, universal_digits, &value) < universal_digits)
            return false;
    } else if (**text == 'e') {
        ++*text;
    } else if (!read_escape(text, &value)) {
        return false;
    }
    if (universal_digits == 0 && !is_wide) {
        text_char(out, (char)(value & UINT8_MAX));
        return value <= UINT8_MAX;
    }
    if (value > LAST_CHARACTER || (value >= 0xd800 && value <= 0xdfff))
        return false;
    unicode_encode(out, (uint32_t)value);
    return true;
}

/* A compiler reads CRLF as one line end, in a raw string too. */
static void add_raw(struct text *out, const char *text, const char *end)
{
    const size_t fence = strcspn(text, "(") + 1;
    for (const char *c = text + fence; c < end - fence; c++)
        text_add(out, c, c[0] != '\r' || c[1] != '\n');
}

static bool add_literal(struct text *out, const struct text *spelling, bool is_wide)
{
    const size_t prefix = strcspn(spelling->bytes, "\"'");
    const char *text = spelling->bytes + prefix + 1, *end = spelling->bytes + spelling->length - 1;
    bool is_sound = true;
    if (prefix > 0 && spelling->bytes[prefix - 1] == 'R') {
        add_raw(out, text, end);
        return true;
    }
    while (text < end) {
        if (*text++ == '\\')
            is_sound &= add_escape(out, &text, is_wide);
        else
            text_char(out, text[-1]);
    }
    return is_sound;
}

/* 'u', 'U' or 'L' for a wide literal, '8' for u8, and NUL for one with no such prefix. */
static char encoding_of(const struct c_token *token)
{
    if (!char_is_in(*token->start, "uUL"))
        return '\0';
    const char *spelling = c_spelling(token);
    return spelling[spelling[1] == '8'];
}

bool c_decode(struct text *out, const struct c_token *first, const struct c_token *end)
{
    bool is_sound = true;
    char encoding = '\0';
    for (const struct c_token *token = first; token < end; token++) {
        if ((token->kind != C_STRING && token->kind != C_CHARACTER) || token->is_unclosed)
            return false;
        const char own = encoding_of(token);
        is_sound &= !own || !encoding || own == encoding;
        if (own)
            encoding = own;
    }
    struct text spelling = {0};
    text_put(out, "");
    for (const struct c_token *token = first; token < end; token++) {
        spelling.length = 0;
        c_add_spelling(&spelling, token);
        is_sound &= add_literal(out, &spelling, char_is_in(encoding, "uUL"));
    }
    mem_release(spelling.bytes);
    return is_sound;
}

bool c_integer(const struct c_token *token, uint64_t *value)
{
    if (token->kind != C_NUMBER)
        return false;
    struct text number = {0};
    for (const char *c = c_spelling(token); *c; c++)
        text_add(&number, c, *c != '\'');
    const char *text = text_finish(&number), letter = char_lower(text[1]);
    const unsigned base = *text != '0' ? 10 : letter == 'x' ? 16 : letter == 'b' ? 2 : 8;
    text += base == 16 || base == 2 ? strlen("0x") : 0;
    return read_digits(&text, base, SIZE_MAX, value) > 0 && text[strspn(text, "uUlLzZ")] == '\0';
}
