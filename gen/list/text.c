#include "list/text.h"
#include "base/base.h"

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

/* From just after the backslash. In a wide literal, a number is a character and not a byte. */
static bool add_escape(struct text *out, const char **text, bool is_wide)
{
    static const char letters[] = "abefnrtv\\'\"?", bytes[] = "\a\b\033\f\n\r\t\v\\'\"?";
    const char letter = **text;
    const bool is_octal = letter >= '0' && letter <= '7';
    *text += !is_octal;
    if (!is_octal && !char_is_in(letter, "xuU")) {
        const char *known = strchr(letters, letter);
        text_add(out, known ? &bytes[known - letters] : &letter, 1);
        return known != NULL;
    }
    const bool is_universal = char_is_in(letter, "uU");
    const size_t most = is_octal ? 3 : letter == 'u' ? 4 : letter == 'U' ? 8 : SIZE_MAX;
    uint64_t value;
    if (read_digits(text, is_octal ? 8 : 16, most, &value) < (is_universal ? most : 1))
        return false;
    if (!is_universal && !is_wide) {
        text_char(out, (char)(value & UINT8_MAX));
        return value <= UINT8_MAX;
    }
    if (value > LAST_CHARACTER || (value >= 0xd800 && value <= 0xdfff))
        return false;
    unicode_encode(out, (uint32_t)value);
    return true;
}

static bool add_literal(struct text *out, const char *start, size_t length)
{
    const char *text = strchr(start, '"') + 1, *end = start + length - 1;
    const bool is_wide = char_is_in(start[0], "uUL") && start[1] != '8';
    bool is_sound = true;
    if (text - start > 1 && text[-2] == 'R') {
        const size_t fence = strcspn(text, "(") + 1;
        text_add(out, text + fence, (size_t)(end - text) - 2 * fence);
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

bool list_add_string(struct text *out, const struct tokens *tokens, size_t start, size_t end)
{
    bool is_sound = true;
    for (size_t i = start; i < end; i++)
        is_sound &= add_literal(out, tokens_start(tokens, i), tokens->at[i].length);
    return is_sound;
}

void list_add_number(struct text *out, const struct tokens *tokens, size_t start, size_t end)
{
    const char *text = tokens_start(tokens, end - 1);
    size_t length = tokens->at[end - 1].length;
    list_add_code(out, tokens, start, end - 1);
    const size_t first = out->length;
    if (!char_is_digit(*text)) {
        text_add(out, text, length);
        return;
    }
    while (char_is_in(text[length - 1], "uUlL"))
        length--;
    for (size_t i = 0; i < length; i++)
        text_add(out, text + i, text[i] != '\'');

    const char *digits = out->bytes + first;
    const bool is_binary = char_lower(digits[1]) == 'b';
    uint64_t value;
    if (*digits != '0')
        return;
    digits += is_binary ? 2 : 0;
    if (read_digits(&digits, is_binary ? 2 : 8, SIZE_MAX, &value) > 0 && *digits == '\0') {
        out->length = first;
        text_number(out, value, 0);
    }
}

void list_add_code(struct text *out, const struct tokens *tokens, size_t start, size_t end)
{
    for (size_t i = start; i < end; i++) {
        if (i > start && tokens_follows_gap(tokens, i))
            text_char(out, ' ');
        text_add(out, tokens_start(tokens, i), tokens->at[i].length);
    }
}
