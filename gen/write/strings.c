/* Prints string values as one pool of text with offsets into it, which needs no relocation. */
#include "base/base.h"
#include "c/c.h"
#include "set/set.h"
#include "write/private.h"

/* The text of a row: the default in row 0, and then each keyword's value. */
struct string {
    const char *text; /* NULL for a null pointer */
    size_t length;
    bool is_default; /* the row shares the text of row 0 */
};

static struct string string_at(const struct keyset *set, size_t row)
{
    const struct settings *settings = &set->settings;
    const struct attribute *value = row ? keyword_attribute(&set->keys[row - 1], "value") : NULL;
    const char *text = settings->fallback_is_null ? NULL : settings->fallback;
    if (value)
        return (struct string){value->is_null ? NULL : value->text, .length = value->length};
    if (row > 0 && !settings->token)
        return (struct string){.is_default = true};
    text = row > 0 ? token_name(settings, &set->keys[row - 1]) : text;
    return (struct string){text, .length = text ? strlen(text) : 0};
}

/* The pages all have one size, so they are filled evenly. The first byte is no string's. */
struct pool {
    size_t page_count, page_size;
    bool as_characters;        /* in one page, since some string is too long for a literal */
    uint32_t *pages, *offsets; /* by row; an offset is within its page */
};

static struct pool pool_of(const struct keyset *set)
{
    const size_t rows = keyset_keyword_count(set) + 1;
    struct pool pool = {1, .pages = mem_zeroed(rows, sizeof *pool.pages),
                        .offsets = mem_zeroed(rows, sizeof *pool.offsets)};
    size_t total = 1, used = 1;
    for (size_t row = 0; row < rows; row++) {
        const struct string string = string_at(set, row);
        total += string.text ? string.length + 1 : 0;
        pool.as_characters |= string.text && string.length >= CTEXT_LONGEST_LITERAL;
    }
    const size_t share = total / (total / (CTEXT_LONGEST_LITERAL * 9 / 10) + 1);
    for (size_t row = 0; row < rows; row++) {
        const struct string string = string_at(set, row);
        if (string.text && !pool.as_characters &&
            (used > share || used + string.length >= CTEXT_LONGEST_LITERAL)) {
            pool.page_count++;
            used = 0;
        }
        pool.pages[row] = (uint32_t)pool.page_count - 1;
        pool.offsets[row] = (uint32_t)used;
        used += string.text ? string.length + 1 : 0;
        pool.page_size = used >= pool.page_size ? used + 1 : pool.page_size;
    }
    return pool;
}

static void print_rows(struct emitter *emitter)
{
    const struct keyset *set = emitter->set;
    const struct pool pool = pool_of(set);
    struct text *out = emitter->out;
    text_put(out, pool.as_characters ? "    0,\n" : "    \"\\0\"\n");
    for (size_t row = 0, page = 0; row <= keyset_keyword_count(set); row++) {
        const struct string string = string_at(set, row);
        if (!string.text)
            continue;
        text_put(out, pool.pages[row] > page ? "}, {\n    " : "    ");
        page = pool.pages[row];
        if (pool.as_characters)
            ctext_character_list(out, string.text, string.length + 1);
        else
            ctext_literal(out, string.text, string.length, "\\0");
        if (row > 0)
            rows_comment_with_key(out, &set->keys[row - 1]);
        text_char(out, '\n');
    }
    emitter->table_bytes += pool.page_count * pool.page_size;
}

static void print_offsets(struct emitter *emitter)
{
    const size_t rows = keyset_keyword_count(emitter->set) + 1;
    const struct pool pool = pool_of(emitter->set);
    for (size_t row = 0; row < rows; row++) {
        const struct string string = string_at(emitter->set, row);
        pool.offsets[row] = string.text
                                ? pool.pages[row] * (uint32_t)pool.page_size + pool.offsets[row]
                            : string.is_default ? pool.offsets[0]
                                                : 0;
    }
    rows_own_numbers(emitter, pool.offsets, rows, (uint32_t)(pool.page_count * pool.page_size));
}

void strings_define(struct emitter *emitter)
{
    const struct settings *settings = &emitter->set->settings;
    const bool has_strings =
        functions_need(settings, NEEDS_VALUES) && !data_has_value_array(emitter);
    const struct pool pool = has_strings ? pool_of(emitter->set) : (struct pool){0};
    define_flag(emitter, "has_value_strings", has_strings);
    define_number(emitter, "string_pages", pool.page_count);
    define_number(emitter, "string_page_size", pool.page_size);
    define_name(emitter, "string_offset_type",
                ctext_unsigned_type(pool.page_count * pool.page_size));
    define_rows(emitter, "string_rows", print_rows);
    define_rows(emitter, "string_offsets", print_offsets);
}
