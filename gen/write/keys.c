#include "write/keys.h"

#include "base/mem.h"
#include "base/progress.h"
#include "base/unicode.h"
#include "set/functions.h"
#include "set/number.h"
#include "write/ctext.h"
#include "write/lookup.h"
#include "write/rows.h"

#include <inttypes.h>

/* Later keys are numbered by the hundred, which halves the size of a very large file. */
enum { MOST_NUMBERED_KEYS = 10000 };

/* Storing a common start once takes a loop, so it must save more bytes than that costs. */
enum { LEAST_SAVING = 64, LONGEST_COMMON_START = 64 };

/* How the keywords are laid end to end. */
struct text_plan {
    const struct keyset *set;
    bool is_terminated; /* a NUL follows each */
    bool is_paged;      /* the text is too long for one literal */
    bool is_packed;     /* several share a line, since the rows of their words list them already */
    size_t common;      /* how many bytes are left off the start of each, and stored once */
    size_t size;        /* without the padding */
    size_t padding;     /* NULs after the last, so that a lookup can read whole words of any */
};

static bool shows_keys(const struct keyset *set)
{
    return functions_need(&set->settings, NEEDS_KEYS);
}

bool keys_are_lowered(const struct keyset *set)
{
    return set->settings.ignore_case && !shows_keys(set);
}

static bool reads_offsets(const struct table *table)
{
    return lookup_is_wanted(table) && !table->stores_words && table->lookup != LOOKUP_PADDED;
}

static char stored_byte(const struct keyset *set, size_t key, size_t at)
{
    if (keys_are_lowered(set))
        return char_lower(set->keys[key].text[at]);
    return set->keys[key].text[at];
}

static size_t common_start(const struct table *file)
{
    const struct keyset *set = file->set;
    if (file->lookup != LOOKUP_BYTES || shows_keys(set))
        return 0;
    size_t common = set->shortest < LONGEST_COMMON_START ? set->shortest : LONGEST_COMMON_START;
    for (size_t i = 1; i < set->count; i++) {
        size_t same = 0;
        while (same < common && stored_byte(set, i, same) == stored_byte(set, 0, same))
            same++;
        common = same;
    }
    return common * (set->count - 1) >= LEAST_SAVING ? common : 0;
}

/* Sets `spelling` to a key's bytes from `start` to `end`, as they are stored. */
static void spell(struct text *spelling, const struct keyset *set, size_t key, size_t start,
                  size_t end)
{
    spelling->length = 0;
    text_add(spelling, set->keys[key].text + start, end - start);
    for (size_t at = start; at < end; at++)
        spelling->bytes[at - start] = stored_byte(set, key, at);
}

/* A page of literals ends with a NUL. Only a table for size saves those, and writes characters. */
static struct text_plan plan_of(const struct table *file)
{
    const struct keyset *set = file->set;
    const struct table *padded = lookup_padded(file);
    const bool reads_words = reads_offsets(file) && file->lookup == LOOKUP_WORDS;
    struct text_plan plan = {.set = set, .common = common_start(file)};
    for (size_t i = 0; i < set->count; i++)
        plan.size += set->keys[i].length - plan.common;
    plan.padding = padded && padded->digest.reading.count == 1 ? WORD_BYTES
                   : padded || reads_words                     ? 2 * WORD_BYTES
                                                               : 0;
    plan.is_terminated =
        shows_keys(set) || reads_words || (padded && plan.size > CTEXT_LONGEST_LITERAL);
    plan.size += plan.is_terminated ? set->count : 0;
    plan.is_paged = plan.size > CTEXT_LONGEST_LITERAL;
    plan.is_packed = lookup_is_wanted(file) && file->stores_words && file->form != FORM_SHARED;
    return plan;
}

static size_t size_at(const struct text_plan *plan, size_t i)
{
    return plan->set->keys[i].length - plan->common + plan->is_terminated;
}

uint32_t *keys_offsets(const struct emitter *emitter)
{
    const struct text_plan plan = plan_of(emitter->file);
    uint32_t *offsets = mem_zeroed(plan.set->count + 2, sizeof *offsets);
    for (size_t i = 0; i < plan.set->count; i++)
        offsets[i + 2] = offsets[i + 1] + (uint32_t)size_at(&plan, i);
    return offsets;
}

static void print_offsets(struct emitter *emitter)
{
    const size_t count = emitter->set->count + 2;
    uint32_t *offsets = keys_offsets(emitter);
    rows_own_numbers(emitter, offsets, count, offsets[count - 1]);
}

/* Where the page that starts at key `start` ends. A key too long for a literal has one to itself. */
static size_t page_end(const struct text_plan *plan, size_t start, size_t *bytes)
{
    size_t end = start;
    for (*bytes = 0; end < plan->set->count; end++) {
        if (*bytes > 0 && size_at(plan, end) > 0 &&
            *bytes + size_at(plan, end) > CTEXT_LONGEST_LITERAL)
            break;
        *bytes += size_at(plan, end);
    }
    return end;
}

static void print_page_members(struct emitter *emitter)
{
    const struct text_plan plan = plan_of(emitter->file);
    size_t bytes;
    for (size_t start = 0, page = 0; start < plan.set->count; page++) {
        start = page_end(&plan, start, &bytes);
        text_format(emitter->out, "    char fks_page%zu[%zu];\n", page, bytes);
    }
}

static void end_key_row(struct text *out, const struct keyword *key, size_t row)
{
    if (!unicode_is_ascii(key->text, key->length))
        rows_end_with_key(out, row, key);
    else if (row < MOST_NUMBERED_KEYS || row % 100 == 0)
        rows_end(out, row);
    else
        text_char(out, '\n');
}

/*
 * Pages must join with no gap, but a literal brings a NUL. So that is the last key's terminator, and
 * a page of keys that have none is written as characters.
 */
static void print_page(struct text *out, const struct text_plan *plan, size_t start, size_t end)
{
    const bool as_characters =
        plan->is_paged && (!plan->is_terminated || size_at(plan, start) > CTEXT_LONGEST_LITERAL);
    struct text item = {0}, spelling = {0};
    text_put(out, as_characters ? "    {\n" : "");
    for (size_t i = start; i < end; i++) {
        const struct keyword *key = &plan->set->keys[i];
        const bool ends_page = plan->is_paged && i + 1 == end;
        progress_step("writing", i, plan->set->count);
        item.length = 0;
        spell(&spelling, plan->set, i, plan->common, key->length);
        if (as_characters)
            ctext_character_list(&item, spelling.bytes, size_at(plan, i));
        else
            ctext_literal(&item, spelling.bytes, spelling.length,
                          plan->is_terminated && !ends_page ? "\\0" : "");
        text_put(&item, ends_page && !as_characters ? "," : "");
        if (plan->is_packed && i > start)
            rows_make_room(out, item.length, "\n    ");
        else
            text_put(out, "    ");
        text_add(out, item.bytes, item.length);
        if (!plan->is_packed)
            end_key_row(out, key, i + 1);
    }
    text_put(out, plan->is_packed ? "\n" : "");
    text_put(out, as_characters ? "    },\n" : "");
    mem_release(item.bytes);
    mem_release(spelling.bytes);
}

static void print_text(struct emitter *emitter)
{
    static const char zeros[2 * WORD_BYTES] = {0};
    const struct text_plan plan = plan_of(emitter->file);
    size_t bytes;
    for (size_t start = 0, end; start < plan.set->count; start = end) {
        end = page_end(&plan, start, &bytes);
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
    struct text spelling = {0};
    spell(&spelling, emitter->set, 0, 0, common_start(emitter->file));
    text_put(emitter->out, "    ");
    ctext_literal(emitter->out, spelling.bytes, spelling.length, "");
    text_char(emitter->out, '\n');
    emitter->table_bytes += spelling.length + 1;
    mem_release(spelling.bytes);
}

/* In hex if the input had it so. The lowest signed number has no literal. */
static void print_integer(struct text *out, const struct keyword *key, enum key_type type)
{
    const size_t bits = 8 * number_type_size(type);
    const bool is_signed = number_type_is_signed(type);
    const uint64_t magnitude = 0 - key->number;
    if (is_signed && magnitude == UINT64_C(1) << (bits - 1))
        text_format(out, "-%" PRIu64 " - 1", magnitude - 1);
    else if (is_signed && key->number > INT64_MAX)
        text_format(out, "-%" PRIu64, magnitude);
    else if (key->length > 1 && char_lower(key->text[1]) == 'x')
        text_format(out, "0x%" PRIX64, key->number);
    else
        text_format(out, "%" PRIu64 "%s", key->number, key->number > INT64_MAX ? "U" : "");
}

static void print_integers(struct emitter *emitter)
{
    const struct keyset *set = emitter->set;
    for (size_t row = 0; row <= set->count; row++) {
        text_put(emitter->out, "    ");
        print_integer(emitter->out, row ? &set->keys[row - 1] : &(struct keyword){0},
                      set->settings.key_type);
        text_char(emitter->out, ',');
        rows_end(emitter->out, row);
    }
    emitter->table_bytes += (set->count + 1) * number_type_size(set->settings.key_type);
}

void keys_add_gaps(struct emitter *emitter)
{
    const struct table *file = emitter->file;
    const struct keyset *set = emitter->set;
    const struct text_plan plan = plan_of(file);
    const bool strings = set->settings.key_type == KEY_STRING;
    const bool has_offsets = strings && set->count > 0 && (shows_keys(set) || reads_offsets(file));
    const bool in_flash = lookup_has_flash(file) && !shows_keys(set);
    gap_flag(emitter, "has_text", has_offsets || lookup_padded(file));
    gap_flag(emitter, "has_offsets", has_offsets);
    gap_flag(emitter, "has_integers",
             !strings && (shows_keys(set) || (set->count > 0 && lookup_is_wanted(file))));
    gap_flag(emitter, "text_is_paged", plan.is_paged);
    gap_flag(emitter, "text_is_terminated", plan.is_terminated);
    gap_flag(emitter, "text_is_lowered", keys_are_lowered(set));
    gap_flag(emitter, "text_has_padding", plan.padding > 0);
    gap_flag(emitter, "has_common_start", plan.common > 0);
    gap_flag(emitter, "keys_in_flash", in_flash);
    gap_name(emitter, "text_flash", in_flash ? "kw_fks_FLASH" : "");
    gap_name(emitter, "read_text", in_flash ? "kw_fks_READ" : "");
    gap_name(emitter, "offset_type", ctext_unsigned_type(plan.size));
    gap_name(emitter, "length_type", ctext_unsigned_type(set->longest));
    gap_number(emitter, "text_padding", plan.padding);
    gap_number(emitter, "common_length", plan.common);
    gap_rows(emitter, "common_start", print_common_start);
    gap_rows(emitter, "page_members", print_page_members);
    gap_rows(emitter, "text_rows", print_text);
    gap_rows(emitter, "offsets", print_offsets);
    gap_rows(emitter, "integers", print_integers);
}
