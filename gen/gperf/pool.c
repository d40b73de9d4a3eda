#include "gperf/pool.h"
#include "base/base.h"
#include "gperf/passage.h"

#include <string.h>

/* A duplicate shares the member of its first entry, unless it differs from that in case. */
const size_t *gperf_pool_offsets(const struct gperf_input *input)
{
    size_t *offsets = mem_zeroed(input->entry_count, sizeof *offsets);
    for (size_t i = 0, size = 0, first = 0, position = 0; i < input->entry_count; i++) {
        const struct keyword *key = &input->entries[i];
        if (position < input->set.count && input->first_entries[position] == i)
            first = input->first_entries[position++];
        const bool shares =
            i > first && memcmp(key->text, input->entries[first].text, key->length) == 0;
        offsets[i] = shares ? offsets[first] : size;
        size += shares ? 0 : key->length + 1;
    }
    return offsets;
}

/*
 * As gperf spells it: on one line, with octal escapes. We also break up a trigraph, and escape a
 * digit that follows an escape.
 */
static void print_literal(struct text *out, const struct keyword *key)
{
    bool is_octal = false;
    text_char(out, '"');
    for (size_t i = 0; i < key->length; i++) {
        const char c = key->text[i];
        const bool in_trigraph = c == '?' && i > 0 && key->text[i - 1] == '?' &&
                                 char_is_in(key->text[i + 1], "=/'()!<>-");
        is_octal = c < ' ' || c > '~' || (is_octal && char_is_digit(c));
        if (is_octal)
            text_format(out, "\\%03o", (unsigned char)c);
        else
            text_format(out, "%s%c", in_trigraph || char_is_in(c, "\"\\") ? "\\" : "", c);
    }
    text_char(out, '"');
}

enum pool_part { POOL_MEMBERS, POOL_STRINGS };

static void print_pool(struct emitter *emitter, enum pool_part part)
{
    const struct gperf_input *input = gperf_input_of(emitter);
    const char *name = gperf_value(&input->options, GPERF_POOL_NAME);
    const size_t *offsets = gperf_pool_offsets(input);
    for (size_t i = 0, size = 0; i < input->entry_count; i++) {
        if (offsets[i] < size)
            continue;
        text_put(emitter->out, "    ");
        if (part == POOL_MEMBERS)
            text_format(emitter->out, "char %s_str%zu[sizeof(", name, i);
        print_literal(emitter->out, &input->entries[i]);
        text_put(emitter->out, part == POOL_MEMBERS ? ")];\n" : ",\n");
        size += input->entries[i].length + 1;
    }
}

static void print_members(struct emitter *emitter)
{
    print_pool(emitter, POOL_MEMBERS);
}

static void print_strings(struct emitter *emitter)
{
    print_pool(emitter, POOL_STRINGS);
}

void gperf_define_pool(struct emitter *emitter)
{
    const struct gperf_options *options = &gperf_input_of(emitter)->options;
    const char *name = gperf_value(options, GPERF_POOL_NAME);
    define_flag(emitter, "has_pool", gperf_has(options, GPERF_PIC));
    define_text(emitter, "pool", name);
    define_text(emitter, "pool_type", string_format("%s_t", name));
    define_text(emitter, "pool_object", string_format("%s_contents", name));
    define_rows(emitter, "pool_members", print_members);
    define_rows(emitter, "pool_strings", print_strings);
}
