/* The constants of the digest, and which of its steps this table takes. */
#include "write/lookup.h"
#include "write/rows.h"

#include <inttypes.h>

static const char *const form_flags[] = {
    [DIGEST_ENDS] = "form_ends",       [DIGEST_WORDS] = "form_words",
    [DIGEST_DIGITS] = "form_digits",   [DIGEST_LOW_HALF] = "form_low_half",
    [DIGEST_INTEGER] = "form_integer", [DIGEST_OFFSET] = "form_offset",
    [DIGEST_RESIDUE] = "form_residue", [DIGEST_DOT] = "form_dot",
};

static const char *constant(uint64_t value, int bits)
{
    return value < 10 ? string_format("%" PRIu64, value)
                      : string_format("UINT%d_C(0x%" PRIx64 ")", bits, value);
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
    lookup_count_bytes(emitter, digest->coefficient_count * sizeof(uint64_t));
}

/* The digest takes only what it uses of the words, the bytes and the length. */
static void add_signature(struct emitter *emitter, const struct digest *digest)
{
    const bool reads_key = digest->adds_middle || digest->form == DIGEST_DOT;
    const struct {
        bool used;
        const char *type, *name;
    } inputs[] = {
        {digest->form != DIGEST_DOT, "struct fks_words ", "w"},
        {reads_key, "const char *", "s"},
        {reads_key || digest->adds_length || digest->form == DIGEST_DIGITS, "size_t ", "len"},
    };
    struct text parameters = {0}, arguments = {0};
    for (size_t i = 0; i < COUNT_OF(inputs); i++) {
        const char *comma = arguments.length ? ", " : "";
        if (inputs[i].used) {
            text_format(&parameters, "%s%s%s", comma, inputs[i].type, inputs[i].name);
            text_format(&arguments, "%s%s", comma, inputs[i].name);
        }
    }
    const enum key_type type = emitter->set->settings.key_type;
    gap_flag(emitter, "reads_key", reads_key);
    gap_text(emitter, "candidate_arguments", text_finish(&arguments));
    gap_text(emitter, "candidate_parameters",
             type == KEY_STRING
                 ? text_finish(&parameters)
                 : string_format("%s_t key", setting_choices[SETTING_KEY_TYPE][type]));
}

void digest_add_gaps(struct emitter *emitter)
{
    const struct digest *digest = &emitter->table->digest;
    for (size_t form = 0; form < COUNT_OF(form_flags); form++)
        gap_flag(emitter, form_flags[form], form == digest->form);
    gap_flag(emitter, "adds_length", digest->adds_length);
    gap_flag(emitter, "adds_middle", digest->adds_middle);
    gap_flag(emitter, "splits", digest->splits);
    gap_text(emitter, "y", digest->splits ? "y" : "x");
    gap_text(emitter, "digit_parameters", digest->splits ? "uint64_t x, uint64_t y" : "uint64_t x");
    gap_text(emitter, "caseless", digest->blurs ? "fks_blur" : "fks_fold");
    gap_text(emitter, "factor", constant(digest->factor, digest->form == DIGEST_ENDS ? 32 : 64));
    gap_text(emitter, "x_factor", constant(digest->x_factor, 64));
    gap_text(emitter, "y_factor", constant(digest->y_factor, 64));
    gap_number(emitter, "x_shift", digest->x_shift);
    gap_flag(emitter, "has_coefficients", digest->coefficient_count > 0);
    gap_number(emitter, "coefficient_count", digest->coefficient_count);
    gap_number(emitter, "later", digest->later_coefficients);
    gap_block(emitter, "coefficients", print_coefficients);
    add_signature(emitter, digest);
}
