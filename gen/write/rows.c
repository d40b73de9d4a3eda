#include "write/rows.h"

#include "base/progress.h"
#include "base/unicode.h"
#include "write/ctext.h"

enum { COMMENT_COLUMN = 32, LONGEST_KEY_IN_COMMENT = 40 };

/* Later keys are numbered by the hundred, which halves the size of a very large file. */
enum { MOST_NUMBERED_KEYS = 10000 };

/* fks_read_padded may read 8 bytes past the last key: its NUL, this, and the literal's own NUL. */
static const char padding[] = "\"\\0\\0\\0\\0\\0\\0\"";
enum { PADDING_BYTES = 7 };

size_t rows_numbers(struct text *out, const uint32_t *numbers, size_t count, uint32_t highest)
{
    const size_t width = decimal_width(highest), per_row = width <= 3 ? 16 : 8;
    const size_t index_width = decimal_width(count - 1);
    for (size_t i = 0; i < count; i++) {
        progress_step("writing", i, count);
        if ((i & (per_row - 1)) == 0) {
            text_put(out, "    /* ");
            text_number(out, i, index_width);
            text_put(out, " */");
        }
        text_number(out, numbers[i], width + 1);
        text_char(out, ',');
        if (((i + 1) & (per_row - 1)) == 0 || i + 1 == count)
            text_char(out, '\n');
    }
    return count * ctext_unsigned_size(highest);
}

static void start_comment(struct text *out, size_t index)
{
    static const char spaces[COMMENT_COLUMN + 1] = "                                ";
    size_t column = 0;
    while (column < COMMENT_COLUMN - 1 && column < out->length &&
           out->bytes[out->length - 1 - column] != '\n')
        column++;
    text_add(out, spaces, COMMENT_COLUMN - column);
    text_put(out, "/* ");
    text_number(out, index, 0);
}

void rows_end(struct text *out, size_t index)
{
    start_comment(out, index);
    text_put(out, " */\n");
}

void rows_end_with_key(struct text *out, size_t index, const struct keyword *key)
{
    size_t shown = 0;
    while (shown < key->length && shown < LONGEST_KEY_IN_COMMENT)
        unicode_next(key->text, key->length, &shown);
    start_comment(out, index);
    text_char(out, ' ');
    ctext_comment(out, key->text, shown);
    text_put(out, shown < key->length ? "... */\n" : " */\n");
}

/* Where the page that starts at keys[start] ends. A key too long for a literal has one to itself. */
static size_t page_end(const struct keyword *keys, size_t count, size_t start, size_t *bytes)
{
    size_t end = start;
    for (*bytes = 0; end < count; end++) {
        if (end > start && *bytes + keys[end].length > CTEXT_LONGEST_LITERAL)
            break;
        *bytes += keys[end].length + 1;
    }
    return end;
}

/* A page's last key can take its NUL from the literal, so that the pages join with no gap. */
static void print_key(struct text *out, const struct keyword *key, size_t index, bool ends_page)
{
    text_put(out, "    ");
    if (key->length > CTEXT_LONGEST_LITERAL)
        ctext_characters(out, key->text, key->length);
    else
        ctext_literal(out, key->text, key->length, ends_page ? "" : "\\0");
    text_put(out, ends_page ? "," : "");
    if (!unicode_is_ascii(key->text, key->length))
        rows_end_with_key(out, index, key);
    else if (index < MOST_NUMBERED_KEYS || index % 100 == 0)
        rows_end(out, index);
    else
        text_char(out, '\n');
}

static size_t print_pages(struct text *out, const char *name, const struct keyword *keys,
                          size_t count)
{
    size_t total = PADDING_BYTES, bytes;
    text_put(out, "static const struct {\n");
    for (size_t start = 0, page = 0; start < count; page++, total += bytes) {
        start = page_end(keys, count, start, &bytes);
        text_format(out, "    char page%zu[%zu];\n", page, bytes);
    }
    text_format(out, "    char padding[%d];\n} %s = {\n", PADDING_BYTES, name);
    for (size_t i = 0, end = 0; i < count; i++) {
        progress_step("writing", i, count);
        if (i == end)
            end = page_end(keys, count, i, &bytes);
        print_key(out, &keys[i], i, i + 1 == end);
    }
    text_format(out, "    %s};\n", padding);
    return total;
}

size_t rows_text(struct text *out, const char *name, const struct keyword *keys, size_t count)
{
    size_t bytes;
    if (page_end(keys, count, 0, &bytes) < count || keys[0].length > CTEXT_LONGEST_LITERAL)
        return print_pages(out, name, keys, count);
    text_format(out, "static const char %s[] =\n", name);
    for (size_t i = 0; i < count; i++)
        print_key(out, &keys[i], i, false);
    text_format(out, "    %s;\n", padding);
    return bytes + PADDING_BYTES;
}
