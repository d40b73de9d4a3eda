/* Reads the key as table/words.h defines, with only the loads that some keyword's length needs. */
#include "set/number.h"
#include "write/step.h"

/* `from` is the pointer for the next smaller loads, which is the key wherever this one must be. */
static void aim(struct emitter *emitter, size_t size, const char **from)
{
    const char *name = string_format("from%zu", size);
    template_choose_with(
        emitter, "steps", "key/aim.c", "aim",
        template_code(emitter, string_format("%s = fks_pick(len, %zu, zeros + $zero_middle, %s)",
                                             name, size, *from)));
    *from = name;
}

/* Loads of 1, 2 and 4 bytes. Each serves the lengths up to twice its size, and 4 serves 8 too. */
static void choose_short_loads(struct emitter *emitter, const char **from)
{
    const struct reading reading = emitter->table->digest.reading;
    struct text head = {0}, tail = {0};
    for (size_t size = 1; size <= 4; size *= 2) {
        if (!words_load(emitter->set, reading, size))
            continue;
        const bool is_first = head.length == 0;
        aim(emitter, size, from);
        text_format(&head, "%sfks_load(from%zu, %zu)", is_first ? "" : " | ", size, size);
        text_format(&tail, "%sfks_load(from%zu + len - %zu, %zu)",
                    is_first        ? ""
                    : reading.mixes ? " ^ "
                                    : " | ",
                    size, size, size);
        if (size < 4 && !reading.mixes)
            text_format(&tail, " << %zu", 32 - 8 * size);
    }
    gap_code(emitter, "head", "%s", text_finish(&head));
    gap_code(emitter, "tail", "%s", text_finish(&tail));
    gap_text(emitter, "tail_remark",
             reading.mixes ? " /* XOR saves shifts, and loses nothing */" : "");
    gap_code(emitter, "tail_and", "%s", reading.mixes ? "tail ^" : "tail << 32 |");
    template_choose(emitter, "steps", "key/short.c");
}

static void choose_words(struct emitter *emitter)
{
    const struct keyset *set = emitter->set;
    const struct digest *digest = &emitter->table->digest;
    const size_t count = digest->reading.count;
    const char *from = "s";
    gap_number(emitter, "zero_count", count > 2 ? 32 : 16);
    gap_number(emitter, "zero_middle", count > 2 ? 16 : 8);
    template_choose(emitter, "steps", "key/zeros.c");
    if (count == 1 || set->shortest < WORD_BYTES)
        choose_short_loads(emitter, &from);
    if (count == 1 || set->longest < WORD_BYTES) {
        template_choose(emitter, "steps", count == 1 ? "key/one_word.c" : "key/two_short_words.c");
        return;
    }
    aim(emitter, WORD_BYTES, &from);
    template_choose(emitter, "steps",
                    set->shortest < WORD_BYTES ? "key/two_words.c" : "key/two_full_words.c");
    if (set->shortest >= WORD_BYTES && digest->form == DIGEST_ENDS)
        template_choose(emitter, "steps", "key/ends.c");
    if (count > 2) {
        aim(emitter, 16, &from);
        template_choose(emitter, "steps", "key/third_word.c");
    }
    if (count > 3)
        template_choose(emitter, "steps", "key/fourth_word.c");
}

void step_key(struct emitter *emitter)
{
    const enum key_type type = emitter->set->settings.key_type;
    if (type == KEY_STRING) {
        choose_words(emitter);
        return;
    }
    const bool is_signed = number_type_is_signed(type);
    gap_code(emitter, "bits", "%s", is_signed ? "FKS_CAST(uint64_t, key)" : "key");
    gap_code(emitter, "stored_bits", "%s",
             is_signed ? "FKS_CAST(uint64_t, kw_fks_keys[i])" : "kw_fks_keys[i]");
    template_choose(emitter, "steps", "key/integer.c");
}
