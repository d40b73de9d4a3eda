#include "base/base.h"
#include "c/ctext.h"
#include "set/set.h"
#include "write/private.h"

#include <inttypes.h>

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
        text_put(emitter->out, ",\n");
    }
    emitter->table_bytes += (set->count + 1) * number_type_size(set->settings.key_type);
}

enum list { LIST_KEYWORDS, LIST_UNITS };
enum list_part { PART_LONG_ONES, PART_ROWS };

/* A string that is too long for a literal is an array of its own, which its row names. */
static void print_strings(struct emitter *emitter, enum list list, enum list_part part)
{
    const struct keyset *set = list == LIST_UNITS ? emitter->table->set : emitter->set;
    struct text *out = emitter->out;
    text_put(out, part == PART_ROWS ? "    {\"\", 0},\n" : "");
    for (size_t i = 0, long_count = 0; i < set->count; i++) {
        const struct keyword *key = &set->keys[i];
        const size_t size = list == LIST_UNITS ? units_size(set, key->length) : key->length;
        const char *name =
            size <= CTEXT_LONGEST_LITERAL
                ? NULL
                : string_format("%s_fks_%s%zu", emitter->names.prefix,
                                list == LIST_UNITS ? "units" : "keyword", long_count++);
        progress_step("writing", i, set->count);
        if (part == PART_LONG_ONES) {
            if (name)
                ctext_define_array(out, emitter->is_constexpr ? "constexpr" : "const", name,
                                   key->text, size);
            continue;
        }
        text_format(out, "    {%s", name ? name : "");
        if (!name)
            ctext_literal(out, key->text, size, "");
        text_format(out, ", %" PRIu32 "},", key->length);
        if (name || list == LIST_UNITS || !unicode_is_ascii(key->text, size))
            rows_comment_with_key(out, &emitter->set->keys[i]);
        text_char(out, '\n');
        emitter->table_bytes += size + 1 + sizeof(uint64_t) + sizeof(uint64_t);
    }
}

static void print_long_keywords(struct emitter *emitter)
{
    print_strings(emitter, LIST_KEYWORDS, PART_LONG_ONES);
}

static void print_keywords(struct emitter *emitter)
{
    print_strings(emitter, LIST_KEYWORDS, PART_ROWS);
}

static void print_long_units(struct emitter *emitter)
{
    print_strings(emitter, LIST_UNITS, PART_LONG_ONES);
}

static void print_units(struct emitter *emitter)
{
    print_strings(emitter, LIST_UNITS, PART_ROWS);
}

void lists_add_gaps(struct emitter *emitter)
{
    const struct table *table = emitter->table;
    const struct keyset *set = emitter->set;
    const bool are_wide = units_are_wide(table->set);
    gap_flag(emitter, "has_integers",
             set->settings.key_type != KEY_STRING &&
                 (shape_shows_keys(table) || (set->count > 0 && shape_has_lookup(table))));
    gap_flag(emitter, "has_wide_units", are_wide);
    gap_name(emitter, "compared", are_wide ? "kw_fks_units" : "kw_fks_keywords");
    gap_rows(emitter, "integers", print_integers);
    gap_rows(emitter, "long_keywords", print_long_keywords);
    gap_rows(emitter, "keyword_rows", print_keywords);
    gap_rows(emitter, "long_units", print_long_units);
    gap_rows(emitter, "unit_rows", print_units);
}
