/* Prints the keywords' text, end to end, for the tuned lookups that compare with it and for kw_key. */
#include "base/base.h"
#include "c/c.h"
#include "write/private.h"

/* Storing a common start once takes a loop, so it must save more bytes than that costs. */
enum { LEAST_SAVING = 64, LONGEST_COMMON_START = 64 };

/* A longer keyword would not fit on the line of its words. */
enum { LONGEST_IN_ROW = 64 };

/* How the keywords are laid end to end. They go by row, and row 0 is empty. */
struct text_plan {
    const struct keyset *set;
    bool is_lowered;
    bool is_terminated; /* a NUL follows each */
    bool is_paged;      /* the text is too long for one literal */
    size_t common;      /* how many bytes are left off the start of each, and stored once */
    size_t size;        /* without the padding */
    size_t padding;     /* NULs after the last, so that a lookup can read whole words of any */
};

static bool reads_offsets(const struct emitter *emitter)
{
    const struct table *table = emitter->table;
    return emitter->has_lookup && (table->lookup == LOOKUP_BYTES ||
                                   (table->lookup == LOOKUP_WORDS && !table->stores_words));
}

static char stored_byte(const struct text_plan *plan, size_t row, size_t at)
{
    const char c = plan->set->keys[row - 1].text[at];
    return (char)(plan->is_lowered ? char_lower(c) : c);
}

static size_t common_start(const struct text_plan *plan)
{
    const struct keyset *set = plan->set;
    size_t common = set->shortest < LONGEST_COMMON_START ? set->shortest : LONGEST_COMMON_START;
    for (size_t row = 2; row <= set->count; row++) {
        size_t same = 0;
        while (same < common && stored_byte(plan, row, same) == stored_byte(plan, 1, same))
            same++;
        common = same;
    }
    return common * (set->count - 1) >= LEAST_SAVING ? common : 0;
}

/* Sets `spelling` to `length` of a row's bytes from `start`, as they are stored. */
static void spell(struct text *spelling, const struct text_plan *plan, size_t row, size_t start,
                  size_t length)
{
    spelling->length = 0;
    text_add(spelling, row > 0 ? plan->set->keys[row - 1].text + start : "", length);
    for (size_t i = 0; plan->is_lowered && i < length; i++)
        spelling->bytes[i] = stored_byte(plan, row, start + i);
}

/* A page of literals ends with a NUL. Only a table for size saves those, and writes characters. */
static struct text_plan plan_of(const struct emitter *emitter)
{
    const struct table *table = emitter->table;
    const struct keyset *set = table->input;
    struct text_plan plan = {set, .is_lowered = emitter->text_is_lowered};
    if (table->lookup == LOOKUP_BYTES && !emitter->shows_keys)
        plan.common = common_start(&plan);
    for (size_t i = 0; i < set->count; i++)
        plan.size += set->keys[i].length - plan.common;
    if (table->lookup == LOOKUP_PADDED)
        plan.padding = table->digest.word_count == 1 ? WORD_BYTES : 2 * WORD_BYTES;
    plan.is_terminated = emitter->shows_keys || table->lookup == LOOKUP_WORDS ||
                         (table->lookup == LOOKUP_PADDED && plan.size > CTEXT_LONGEST_LITERAL);
    plan.size += plan.is_terminated ? set->count + 1 : 0;
    plan.is_paged = plan.size > CTEXT_LONGEST_LITERAL;
    return plan;
}

bool keys_are_in_rows(const struct emitter *emitter)
{
    const struct table *table = emitter->table;
    return emitter->has_word_rows && emitter->shows_keys &&
           table->input->longest <= LONGEST_IN_ROW && !plan_of(emitter).is_paged;
}

static size_t size_at(const struct text_plan *plan, size_t row)
{
    return (row > 0 ? plan->set->keys[row - 1].length - plan->common : 0) + plan->is_terminated;
}

/* By row: where its keyword starts in the text, and where one more would. The caller releases it. */
static uint32_t *offsets_of(const struct emitter *emitter)
{
    const struct text_plan plan = plan_of(emitter);
    uint32_t *offsets = mem_zeroed(plan.set->count + 2, sizeof *offsets);
    for (size_t row = 0; row <= plan.set->count; row++)
        offsets[row + 1] = offsets[row] + (uint32_t)size_at(&plan, row);
    return offsets;
}

static void print_offsets(struct emitter *emitter)
{
    const size_t count = emitter->set->count + 2;
    uint32_t *offsets = offsets_of(emitter);
    emitter->table_bytes += keys_are_in_rows(emitter) ? offsets[count - 1] + 1 : 0;
    rows_own_numbers(emitter, offsets, count, offsets[count - 1]);
}

static void print_slot_offsets(struct emitter *emitter)
{
    const struct table *table = emitter->table;
    uint32_t *by_row = offsets_of(emitter);
    uint32_t *by_slot = mem_zeroed(table->slot_count, sizeof *by_slot);
    for (uint32_t slot = 0; slot < table->slot_count; slot++)
        by_slot[slot] = by_row[table->slots[slot]];
    rows_own_numbers(emitter, by_slot, table->slot_count, by_row[table->set->count + 1]);
    mem_release(by_row);
}

/*
 * A page's last keyword is written without its NUL. So one keyword in about a hundred ends a page
 * wherever it stands, and inserting another moves no end. A large set is drawn anew in any case.
 */
static bool ends_page(const struct text_plan *plan, size_t row)
{
    enum { ONE_IN = 97, MOST_KEYS = 4096 };
    if (!plan->is_paged || !plan->is_terminated || row == 0 || plan->set->count > MOST_KEYS)
        return false;
    const struct keyword *key = &plan->set->keys[row - 1];
    unsigned sum = 0;
    for (size_t i = 0; i < key->length; i++)
        sum = (sum * 33 + (unsigned char)key->text[i]) % ONE_IN;
    return sum == 0;
}

/* Where the page that starts at a row ends. A key too long for a literal has one to itself. */
static size_t page_end(const struct text_plan *plan, size_t start, size_t *bytes)
{
    size_t end = start;
    for (*bytes = 0; end <= plan->set->count; end++) {
        if (*bytes > 0 && size_at(plan, end) > 0 &&
            (*bytes + size_at(plan, end) > CTEXT_LONGEST_LITERAL || ends_page(plan, end - 1)))
            break;
        *bytes += size_at(plan, end);
    }
    return end;
}

static void print_page_members(struct emitter *emitter)
{
    const struct text_plan plan = plan_of(emitter);
    size_t bytes;
    for (size_t start = 0, page = 0; start <= plan.set->count; page++) {
        start = page_end(&plan, start, &bytes);
        text_format(emitter->out, "    char fks_page%zu[%zu];\n", page, bytes);
    }
}

/*
 * Pages must join with no gap, but a literal brings a NUL. So that is the last key's terminator, and
 * a page of keys that have none is written as characters.
 */
static void print_page(struct text *out, const struct text_plan *plan, size_t start, size_t end)
{
    const bool as_characters =
        plan->is_paged && (!plan->is_terminated || size_at(plan, start) > CTEXT_LONGEST_LITERAL);
    struct text spelling = {0};
    for (size_t row = start + (start == 0 && !plan->is_terminated); row < end; row++) {
        const bool has_nul = plan->is_terminated && !(plan->is_paged && row + 1 == end);
        progress_step("writing", row, plan->set->count + 1);
        spell(&spelling, plan, row, plan->common, size_at(plan, row) - plan->is_terminated);
        text_put(out, "    ");
        if (as_characters)
            ctext_character_list(out, spelling.bytes, size_at(plan, row));
        else
            ctext_literal(out, spelling.bytes, spelling.length, has_nul ? "\\0" : "");
        if (row > 0 && (as_characters || !unicode_is_ascii(spelling.bytes, spelling.length)))
            rows_comment_with_key(out, &plan->set->keys[row - 1]);
        text_char(out, '\n');
    }
    mem_release(spelling.bytes);
}

static void print_text(struct emitter *emitter)
{
    static const char zeros[2 * WORD_BYTES] = {0};
    const struct text_plan plan = plan_of(emitter);
    size_t bytes;
    for (size_t start = 0, end; start <= plan.set->count; start = end) {
        end = page_end(&plan, start, &bytes);
        text_put(emitter->out, start > 0 ? "}, {\n" : "");
        print_page(emitter->out, &plan, start, end);
    }
    if (!plan.is_paged && plan.padding > 0) {
        text_put(emitter->out, "    ");
        ctext_literal(emitter->out, zeros, plan.padding, "");
        text_char(emitter->out, '\n');
    }
    emitter->table_bytes += plan.size + plan.padding + 1;
}

static void print_common_start(struct emitter *emitter)
{
    const struct text_plan plan = plan_of(emitter);
    struct text spelling = {0};
    spell(&spelling, &plan, 1, 0, plan.common);
    text_put(emitter->out, "    ");
    ctext_literal(emitter->out, spelling.bytes, spelling.length, "");
    text_char(emitter->out, '\n');
    emitter->table_bytes += spelling.length + 1;
    mem_release(spelling.bytes);
}

void keys_define(struct emitter *emitter)
{
    const struct table *table = emitter->table;
    const struct keyset *set = emitter->set;
    const struct text_plan plan = plan_of(emitter);
    const bool has_offsets = set->settings.key_type == KEY_STRING && set->count > 0 &&
                             !emitter->is_plain && (emitter->shows_keys || reads_offsets(emitter));
    const bool in_flash = emitter->has_flash && !emitter->shows_keys;
    define_flag(emitter, "has_text", has_offsets || table->lookup == LOOKUP_PADDED);
    define_flag(emitter, "has_offsets", has_offsets);
    define_flag(emitter, "text_in_rows", keys_are_in_rows(emitter));
    define_flag(emitter, "text_is_paged", plan.is_paged);
    define_flag(emitter, "text_is_terminated", plan.is_terminated);
    define_flag(emitter, "text_is_lowered", plan.is_lowered);
    define_flag(emitter, "text_has_padding", plan.padding > 0);
    define_flag(emitter, "has_common_start", plan.common > 0);
    define_flag(emitter, "keys_in_flash", in_flash);
    define_name(emitter, "text_flash", in_flash ? "kw_fks_FLASH" : "");
    define_name(emitter, "read_text", in_flash ? "kw_fks_READ" : "");
    define_name(emitter, "text_object", plan.is_paged ? "kw_fks_pages" : "kw_fks_text");
    define_name(emitter, "offset_type", ctext_unsigned_type(plan.size));
    define_number(emitter, "text_padding", plan.padding);
    define_number(emitter, "common_length", plan.common);
    define_rows(emitter, "common_start", print_common_start);
    define_rows(emitter, "page_members", print_page_members);
    define_rows(emitter, "text_rows", print_text);
    define_rows(emitter, "offsets", print_offsets);
    define_rows(emitter, "slot_offsets", print_slot_offsets);
}
