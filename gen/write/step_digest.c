/* From the key's words to x, as table/digest.c computes it. */
#include "write/rows.h"
#include "write/step.h"

#include <inttypes.h>

static const char *constant(uint64_t value)
{
    return string_format(value < 10 ? "%" PRIu64 : "0x%" PRIx64, value);
}

static void print_coefficients(struct emitter *emitter)
{
    const struct digest *digest = &emitter->table->digest;
    for (size_t i = 0; i < digest->coefficient_count; i++) {
        text_format(emitter->out,
                    digest->form == DIGEST_DOT ? "    %" PRIu64 "," : "    0x%016" PRIx64 ",",
                    digest->coefficients[i]);
        rows_end(emitter->out, i);
    }
    emitter->table_bytes += digest->coefficient_count * sizeof(uint64_t);
}

static const char *caseless(const struct emitter *emitter, const char *word)
{
    if (!emitter->set->settings.ignore_case)
        return word;
    return string_format("%s(%s)", emitter->table->digest.blurs ? "kw_fks_blur" : "fks_fold_word",
                         word);
}

static void add_term(struct text *sum, const char *term)
{
    text_format(sum, "%s%s", sum->length ? " +\n                         " : "", term);
}

static void choose_ends(struct emitter *emitter)
{
    const struct digest *digest = &emitter->table->digest;
    gap_code(emitter, "sum", "%s * %s + %s%s", constant(digest->factors[0]),
             caseless(emitter, "head"), caseless(emitter, "tail"),
             digest->length_factor ? " + len" : "");
    template_choose(emitter, "steps", "digest/ends.c");
}

static void choose_wide(struct emitter *emitter, struct text *sum)
{
    const struct digest *digest = &emitter->table->digest;
    if (digest->middle_after > 0) {
        const char *size = digest->form == DIGEST_DIGITS ? "2" : "8";
        gap_number(emitter, "middle_after", digest->middle_after);
        gap_code(emitter, "middle_digit", "%s", caseless(emitter, "fks_load(s + i, $n)"));
        template_choose_with(emitter, "steps", "digest/middle.c", "n", size);
        add_term(sum, "middle");
    }
    gap_code(emitter, "sum", "%s", text_finish(sum));
    template_choose(emitter, "steps", "digest/sum.c");
    template_choose(emitter, "steps", digest->splits ? "digest/split.c" : "digest/top.c");
}

static void choose_pair(struct emitter *emitter)
{
    const struct digest *digest = &emitter->table->digest;
    struct text sum = {0};
    text_format(&sum, "$factor * (2 * %s + %s%s)", caseless(emitter, "word0"),
                caseless(emitter, "word1"), digest->length_factor ? " + len" : "");
    choose_wide(emitter, &sum);
}

static void choose_words(struct emitter *emitter)
{
    const struct digest *digest = &emitter->table->digest;
    struct text sum = {0};
    for (size_t i = 0; i < digest->reading.count; i++) {
        if (digest->factors[i])
            add_term(&sum, string_format("%s * %s", constant(digest->factors[i]),
                                         caseless(emitter, string_format("word%zu", i))));
    }
    if (digest->length_factor)
        add_term(&sum, string_format("0x%016" PRIx64 " * len", digest->length_factor));
    choose_wide(emitter, &sum);
}

static void choose_digits(struct emitter *emitter)
{
    struct text sum = {0};
    for (size_t i = 0; i < 2 && i < emitter->table->digest.reading.count; i++)
        add_term(&sum, string_format("fks_dot_word(%s, kw_fks_c + %zu)",
                                     caseless(emitter, string_format("word%zu", i)),
                                     i * DIGEST_WORD_DIGITS));
    add_term(&sum, string_format("kw_fks_c[%d] * len", DIGEST_HEAD_COEFFICIENTS - 1));
    choose_wide(emitter, &sum);
}

static void choose_low_half(struct emitter *emitter)
{
    gap_code(emitter, "sum", "bits");
    template_choose(emitter, "steps", "digest/ends.c");
}

static void choose_integer(struct emitter *emitter)
{
    struct text sum = {0};
    add_term(&sum, "$factor * bits");
    choose_wide(emitter, &sum);
}

static void choose_offset(struct emitter *emitter)
{
    template_choose(emitter, "steps", "digest/offset.c");
}

static void choose_residue(struct emitter *emitter)
{
    template_choose(emitter, "steps", "digest/residue.c");
}

static void choose_dot(struct emitter *emitter)
{
    const bool strings = emitter->set->settings.key_type == KEY_STRING;
    gap_code(emitter, "byte_digit", "%s", caseless(emitter, "fks_load(s + i, 1)"));
    template_choose(emitter, "steps", strings ? "digest/dot.c" : "digest/integer_dot.c");
    if (emitter->table->digest.splits)
        template_choose(emitter, "steps",
                        strings ? "digest/second_dot.c" : "digest/second_integer_dot.c");
}

void step_digest(struct emitter *emitter)
{
    static void (*const choosers[DIGEST_FORM_COUNT])(struct emitter *) = {
        [DIGEST_ENDS] = choose_ends,         [DIGEST_PAIR] = choose_pair,
        [DIGEST_WORDS] = choose_words,       [DIGEST_DIGITS] = choose_digits,
        [DIGEST_LOW_HALF] = choose_low_half, [DIGEST_INTEGER] = choose_integer,
        [DIGEST_OFFSET] = choose_offset,     [DIGEST_RESIDUE] = choose_residue,
        [DIGEST_DOT] = choose_dot,
    };
    const struct digest *digest = &emitter->table->digest;
    gap_code(emitter, "y", "%s", digest->splits ? "y" : "x");
    gap_text(emitter, "factor", constant(digest->factors[0]));
    gap_text(emitter, "purpose",
             table_is_by_length(emitter->table) ? "tells a length's keywords apart"
                                                : "tells the keywords apart");
    gap_number(emitter, "coefficient_count", digest->coefficient_count);
    gap_number(emitter, "later", digest->later_coefficients);
    gap_block(emitter, "coefficients", print_coefficients);
    if (digest->coefficient_count > 0)
        template_choose(emitter, "steps", "digest/coefficients.c");
    choosers[digest->form](emitter);
}
