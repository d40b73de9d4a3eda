/* The keys, in the forms that a lookup compares against. */
#include "base/mem.h"
#include "set/number.h"
#include "write/ctext.h"
#include "write/lookup.h"
#include "write/rows.h"

#include <inttypes.h>

static uint32_t text_size(const struct keyset *set)
{
    uint32_t size = 0;
    for (size_t i = 0; i < set->count; i++)
        size += set->keys[i].length + 1;
    return size;
}

static void print_text(struct emitter *emitter)
{
    const char *name = string_format("%s_fks_text", emitter->prefix);
    lookup_count_bytes(emitter,
                       rows_text(emitter->out, name, emitter->set->keys, emitter->set->count));
}

static void print_offsets(struct emitter *emitter)
{
    const struct keyset *set = emitter->set;
    uint32_t *offsets = mem_zeroed(set->count + 1, sizeof *offsets);
    for (size_t i = 0; i < set->count; i++)
        offsets[i + 1] = offsets[i] + set->keys[i].length + 1;
    lookup_count_bytes(emitter,
                       rows_numbers(emitter->out, offsets, set->count + 1, offsets[set->count]));
    mem_release(offsets);
}

static void print_words(struct emitter *emitter)
{
    const struct keyset *set = emitter->set;
    struct text *out = emitter->out;
    for (int half = 0; half < 2; half++) {
        text_put(out, half == 0 ? "    { /* first */\n" : "    }, { /* last */\n");
        for (size_t i = 0; i < set->count; i++) {
            const struct fks_words w = digest_words(set, &set->keys[i]);
            text_format(out, "    0x%016" PRIx64 ",", half == 0 ? w.first : w.last);
            rows_end_with_key(out, i, &set->keys[i]);
        }
    }
    text_put(out, "    }, { /* length */\n");
    uint32_t *lengths = mem_zeroed(set->count, sizeof *lengths);
    for (size_t i = 0; i < set->count; i++)
        lengths[i] = set->keys[i].length;
    lookup_count_bytes(emitter, 2 * sizeof(uint64_t) * set->count +
                                    rows_numbers(out, lengths, set->count, (uint32_t)set->longest));
    text_put(out, "    }\n");
}

/* In hex if the input had it so. The lowest signed number has no literal. */
static void print_integer(struct text *out, const struct keyword *key, enum key_type type)
{
    const size_t bits = 8 * number_type_size(type);
    const bool is_signed = number_type_is_signed(type);
    const uint64_t magnitude = 0 - key->number;
    if (is_signed && magnitude == UINT64_C(1) << (bits - 1))
        text_format(out, "INT%zu_MIN", bits);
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
    for (size_t i = 0; i < set->count; i++) {
        text_put(emitter->out, "    ");
        print_integer(emitter->out, &set->keys[i], set->settings.key_type);
        text_char(emitter->out, ',');
        rows_end(emitter->out, i);
    }
    lookup_count_bytes(emitter, set->count * number_type_size(set->settings.key_type));
}

void keys_add_gaps(struct emitter *emitter)
{
    const struct keyset *set = emitter->set;
    gap_flag(emitter, "stores_words", emitter->table->stores_words);
    gap_flag(emitter, "has_long_keys", set->longest > 16);
    gap_flag(emitter, "has_text", set->longest > 16 || !emitter->table->stores_words);
    gap_flag(emitter, "ignore_case", set->settings.ignore_case);
    gap_text(emitter, "case", set->settings.ignore_case ? "FKS_IGNORE_CASE" : "FKS_MATCH_CASE");
    gap_text(emitter, "offset_type", ctext_unsigned_type(text_size(set)));
    gap_text(emitter, "length_type", ctext_unsigned_type(set->longest));
    gap_block(emitter, "text", print_text);
    gap_block(emitter, "offsets", print_offsets);
    gap_block(emitter, "words", print_words);
    gap_block(emitter, "keys", print_integers);
}
