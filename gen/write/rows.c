#include "write/rows.h"

#include "base/progress.h"
#include "base/unicode.h"
#include "write/ctext.h"

enum { COMMENT_COLUMN = 32, LONGEST_KEY_IN_COMMENT = 40 };

/* Later keys are numbered by the hundred, which halves the size of a very large file. */
enum { MOST_NUMBERED_KEYS = 10000 };

/* Fills a field of spaces from its end. */
static void put_digits(char *end, uint32_t number)
{
    do
        *--end = (char)('0' + number % 10);
    while ((number /= 10) > 0);
}

/* A row is put together first and added whole, since a large table has millions of numbers. */
size_t rows_numbers(struct text *out, const uint32_t *numbers, size_t count, uint32_t highest)
{
    const size_t width = decimal_width(highest), per_row = width <= 3 ? 16 : 8;
    const size_t index_width = decimal_width(count - 1);
    for (size_t start = 0; start < count; start += per_row) {
        char row[8 * sizeof " 4294967295,"], *end = row;
        memset(row, ' ', sizeof row);
        progress_step("writing", start, count);
        for (size_t i = start; i < count && i < start + per_row; i++) {
            INVARIANT(numbers[i] <= highest);
            put_digits(end += width + 1, numbers[i]);
            *end++ = ',';
        }
        *end++ = '\n';
        text_put(out, "    /* ");
        text_number(out, start, index_width);
        text_put(out, " */");
        text_add(out, row, (size_t)(end - row));
    }
    return count * ctext_unsigned_size(highest);
}

void rows_hex(struct text *out, uint64_t number, size_t width)
{
    char digits[] = "0x0000000000000000";
    for (char *digit = digits + 2 + width; number > 0; number /= 16)
        *--digit = "0123456789abcdef"[number % 16];
    text_add(out, digits, 2 + width);
}

static void start_comment(struct text *out, int64_t number)
{
    static const char spaces[COMMENT_COLUMN + 1] = "                                ";
    size_t column = 0;
    while (column < COMMENT_COLUMN - 1 && column < out->length &&
           out->bytes[out->length - 1 - column] != '\n')
        column++;
    text_add(out, spaces, COMMENT_COLUMN - column);
    text_put(out, number < 0 ? "/* -" : "/* ");
    text_number(out, (uint64_t)(number < 0 ? -number : number), 0);
}

void rows_end(struct text *out, size_t index)
{
    start_comment(out, (int64_t)index);
    text_put(out, " */\n");
}

void rows_comment_with_key(struct text *out, int64_t number, const struct keyword *key)
{
    size_t shown = 0;
    while (shown < key->length && shown < LONGEST_KEY_IN_COMMENT)
        unicode_next(key->text, key->length, &shown);
    start_comment(out, number);
    text_char(out, ' ');
    ctext_comment(out, key->text, shown);
    text_put(out, shown < key->length ? "... */" : " */");
}

void rows_end_with_key(struct text *out, int64_t number, const struct keyword *key)
{
    rows_comment_with_key(out, number, key);
    text_char(out, '\n');
}

static size_t row_at(const struct key_text *text, size_t i)
{
    return text->rows ? text->rows[i] : i;
}

static size_t size_at(const struct key_text *text, size_t i)
{
    return text->keys[row_at(text, i)].length + text->is_terminated;
}

size_t rows_text_size(const struct key_text *text)
{
    size_t size = 0;
    for (size_t i = 0; i < text->count; i++)
        size += size_at(text, i);
    return size;
}

bool rows_text_is_paged(const struct key_text *text)
{
    return rows_text_size(text) > CTEXT_LONGEST_LITERAL;
}

/* Where the page that starts at key `start` ends. A key too long for a literal has one to itself. */
static size_t page_end(const struct key_text *text, size_t start, size_t *bytes)
{
    size_t end = start;
    for (*bytes = 0; end < text->count; end++) {
        if (*bytes > 0 && *bytes + size_at(text, end) > CTEXT_LONGEST_LITERAL)
            break;
        *bytes += size_at(text, end);
    }
    return end;
}

static void end_key_row(struct text *out, const struct key_text *text, size_t i)
{
    const size_t row = row_at(text, i);
    const struct keyword *key = &text->keys[row];
    if (!unicode_is_ascii(key->text, key->length))
        rows_end_with_key(out, (int64_t)row, key);
    else if (row < MOST_NUMBERED_KEYS || row % 100 == 0)
        rows_end(out, row);
    else
        text_char(out, '\n');
}

/*
 * Pages must join with no gap, but a literal brings a NUL. So that is the last key's terminator, and
 * a page of keys that have none is written as characters.
 */
static void print_page(struct text *out, const struct key_text *text, size_t start, size_t end)
{
    const bool as_characters = !text->is_terminated || size_at(text, start) > CTEXT_LONGEST_LITERAL;
    text_put(out, as_characters ? "    {\n" : "");
    for (size_t i = start; i < end; i++) {
        const struct keyword *key = &text->keys[row_at(text, i)];
        progress_step("writing", i, text->count);
        text_put(out, "    ");
        if (as_characters)
            ctext_character_list(out, key->text, size_at(text, i));
        else
            ctext_literal(out, key->text, key->length, i + 1 == end ? "" : "\\0");
        text_put(out, !as_characters && i + 1 == end ? "," : "");
        end_key_row(out, text, i);
    }
    text_put(out, as_characters ? "    },\n" : "");
}

static void print_pages(struct text *out, const char *name, const struct key_text *text)
{
    size_t bytes;
    text_put(out, "static const struct {\n");
    for (size_t start = 0, page = 0; start < text->count; page++) {
        start = page_end(text, start, &bytes);
        text_format(out, "    char fks_page%zu[%zu];\n", page, bytes);
    }
    text_format(out, "    char fks_padding[%zu];\n} %s = {\n", text->padding + 1, name);
    for (size_t start = 0, end; start < text->count; start = end) {
        end = page_end(text, start, &bytes);
        print_page(out, text, start, end);
    }
    text_put(out, "    \"\"};\n");
}

static void print_literal(struct text *out, const char *name, const struct key_text *text)
{
    text_format(out, "static const char %s[] = {\n", name);
    for (size_t i = 0; i < text->count; i++) {
        const struct keyword *key = &text->keys[row_at(text, i)];
        text_put(out, "    ");
        ctext_literal(out, key->text, key->length, text->is_terminated ? "\\0" : "");
        end_key_row(out, text, i);
    }
    for (size_t i = 0; i < text->padding; i++)
        text_format(out, "%s\\0%s", i == 0 ? "    \"" : "", i + 1 == text->padding ? "\"\n" : "");
    text_put(out, "};\n");
}

size_t rows_text(struct text *out, const char *name, const struct key_text *text)
{
    if (rows_text_is_paged(text))
        print_pages(out, name, text);
    else
        print_literal(out, name, text);
    return rows_text_size(text) + text->padding + 1;
}
