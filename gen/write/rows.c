/* Lays out the lines of every table. A keyword's line says nothing of the others, so diffs stay small. */
#include "base/base.h"
#include "c/c.h"
#include "write/private.h"

enum { COMMENT_COLUMN = 32, LEAST_ROOM = 16 };

/* Fills a field of spaces from its end. */
static void put_digits(char *end, uint32_t number)
{
    do
        *--end = (char)('0' + number % 10);
    while ((number /= 10) > 0);
}

/*
 * A line is put together first and added whole, since a large table has millions of numbers. One more
 * keyword changes most lines of a table, so a long one is packed without spaces. A line also ends
 * with each block, so that a number that gains a digit moves few others.
 */
void rows_numbers(struct emitter *emitter, const uint32_t *numbers, size_t count, uint32_t highest)
{
    enum { MOST_SPACED = 200, BLOCK = 128 };
    struct text *out = emitter->out;
    const size_t index_width = decimal_width(count - 1), spaced_width = 1 + decimal_width(highest);
    const size_t room = WRAP_WIDTH - strlen("    /*  */") - index_width;
    const bool is_packed = highest > 99 && count > MOST_SPACED;
    const size_t most_in_line = is_packed ? BLOCK : spaced_width > 3 ? 16 : 20;
    for (size_t i = 0; i < count;) {
        char line[WRAP_WIDTH], *end = line + is_packed;
        memset(line, ' ', sizeof line);
        progress_step("writing", i, count);
        text_put(out, "    /* ");
        text_number(out, i, index_width);
        text_put(out, " */");
        do {
            INVARIANT(numbers[i] <= highest);
            put_digits(end += is_packed ? decimal_width(numbers[i]) : spaced_width, numbers[i]);
            *end++ = ',';
        } while (++i < count && (size_t)(end - line) + spaced_width < room &&
                 i % most_in_line != 0);
        *end++ = '\n';
        text_add(out, line, (size_t)(end - line));
    }
    emitter->table_bytes += count * ctext_unsigned_size(highest);
}

void rows_own_numbers(struct emitter *emitter, uint32_t *numbers, size_t count, uint32_t highest)
{
    rows_numbers(emitter, numbers, count, highest);
    mem_release(numbers);
}

void rows_hex(struct text *out, uint64_t number, size_t width)
{
    char digits[] = "0x0000000000000000";
    for (char *digit = digits + 2 + width; number > 0; number /= 16)
        *--digit = "0123456789abcdef"[number % 16];
    text_add(out, digits, 2 + width);
}

static size_t column_of(const struct text *out)
{
    size_t column = 0;
    while (column < out->length && out->bytes[out->length - 1 - column] != '\n')
        column++;
    return column;
}

void rows_make_room(struct text *out, size_t width, const char *next_line)
{
    text_put(out, column_of(out) + 1 + width <= WRAP_WIDTH ? " " : next_line);
}

/* Goes to a new line, with a label, unless the current one has room for this width. */
static void start_item(struct text *out, size_t label, size_t highest, size_t width)
{
    if (column_of(out) > 0)
        rows_make_room(out, width, "\n");
    if (column_of(out) == 0)
        text_format(out, "    /* %*zu */ ", (int)decimal_width(highest), label);
}

void rows_add_item(struct text *out, size_t index, size_t count, const char *item)
{
    start_item(out, index, count - 1, strlen(item));
    text_put(out, item);
    text_put(out, index + 1 == count ? "\n" : "");
}

void rows_add_labelled(struct text *out, size_t label, size_t highest, const char *items)
{
    const int margin = (int)(strlen("    /*  */ ") + decimal_width(highest));
    start_item(out, label, highest, strlen(items));
    while (column_of(out) + strlen(items) > WRAP_WIDTH) {
        size_t length = WRAP_WIDTH - column_of(out);
        while (items[length] != ' ')
            length--;
        text_format(out, "%.*s\n%*s", (int)length, items, margin, "");
        items += length + 1;
    }
    text_put(out, items);
}

const char *rows_character(uint32_t unit)
{
    const bool is_plain = unit >= ' ' && unit <= '~' && unit != '\'' && unit != '\\';
    return is_plain ? string_format("'%c'", (char)unit) : string_format("0x%02x", (unsigned)unit);
}

/* Returns the column that the comment's text starts at. */
static size_t start_comment(struct text *out)
{
    static const char spaces[COMMENT_COLUMN + 1] = "                                ";
    const size_t column = column_of(out), start = out->length;
    text_add(out, spaces, column < COMMENT_COLUMN ? COMMENT_COLUMN - column : 1);
    text_put(out, "/* ");
    return column + out->length - start;
}

void rows_end(struct text *out, size_t number)
{
    start_comment(out);
    text_number(out, number, 0);
    text_put(out, " */\n");
}

/* A long keyword is cut short where the line would end, but never to less than is of use. */
void rows_comment_with_key(struct text *out, const struct keyword *key)
{
    const size_t column = start_comment(out) + strlen(" */ \\");
    const size_t room = column + LEAST_ROOM < WRAP_WIDTH ? WRAP_WIDTH - column : LEAST_ROOM;
    const size_t start = out->length;
    size_t shown = 0;
    while (shown < key->length && shown < room)
        unicode_next(key->text, key->length, &shown);
    for (;;) { /* an escape is wider than its byte */
        out->length = start;
        ctext_comment(out, key->text, shown);
        if (out->length - start + (shown < key->length ? strlen("...") : 0) <= room)
            break;
        while (--shown > 0 && unicode_is_continuation(key->text[shown]))
            continue;
    }
    text_put(out, shown < key->length ? "... */" : " */");
}

void rows_end_with_key(struct text *out, const struct keyword *key)
{
    rows_comment_with_key(out, key);
    text_char(out, '\n');
}

void rows_end_with_spellings(struct text *out, const struct keyset *set, size_t row, size_t *alias)
{
    rows_end_with_key(out, &set->keys[row]);
    for (; *alias < set->count && keyset_owner(set, *alias) == row; ++*alias) {
        const struct keyword *key = &set->keys[*alias];
        out->length--;
        if (column_of(out) + strlen(",  */ \\") + key->length > WRAP_WIDTH) {
            text_char(out, '\n');
            rows_end_with_key(out, key);
        } else {
            out->length -= strlen(" */");
            text_put(out, ", ");
            ctext_comment(out, key->text, key->length);
            text_put(out, " */\n");
        }
    }
}
