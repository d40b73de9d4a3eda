/* From x to a keyword's row. A new form of table is a template and a row of `forms`. */
#include "write/buckets.h"
#include "write/ctext.h"
#include "write/step.h"

#include <inttypes.h>

static const char *const forms[FORM_COUNT] = {
    [FORM_LENGTHS] = "place/lengths.c", [FORM_LENGTHS_PACKED] = "place/lengths_packed.c",
    [FORM_EVEN] = "place/even.c",       [FORM_PACKED] = "place/packed.c",
    [FORM_SHARED] = "place/shared.c",   [FORM_FLAT] = "place/flat.c",
    [FORM_CLASSIC] = "place/classic.c", [FORM_DIRECT] = "place/direct.c",
};

/* How each scheme is named and written. A scheme has only what its forms ask for. */
static const struct {
    const char *family, *formula;
    const char *type, *hash; /* a function as one object, and how it gives a 64-bit fraction */
    const char *members, *fraction; /* as members of a bucket, and how they give a 32-bit one */
    const char *classic_level;
} schemes[] = {
    [SCHEME_SCALED] = {"Carter-Wegman", "floor(((a*x + b) mod p) * m / p)", "struct fks_pair",
                       "fks_carter_wegman", "", "", ""},
    [SCHEME_MODULO] = {"Carter-Wegman", "((a*x + b) mod p) mod m", "", "", "", "",
                       "place/classic_carter_wegman.c"},
    [SCHEME_NARROW] = {"Carter-Wegman", "floor(((a*x + b) mod p) * m / 2^32)", "", "",
                       "uint32_t a, b", "(bucket->a * x + bucket->b) % kw_fks_p", ""},
    [SCHEME_MULTIPLY_SHIFT] = {"multiply-shift", "floor((a*x mod 2^64) * m / 2^64)", "uint64_t",
                               "fks_multiply_shift", "uint64_t a", "bucket->a * x >> 32",
                               "place/classic_multiply_shift.c"},
};

static void add_size(struct emitter *emitter, const char *name, const char *shift, uint32_t size)
{
    gap_number(emitter, name, size);
    gap_number(emitter, shift, buckets_shift(size));
}

void step_place(struct emitter *emitter)
{
    const struct table *table = emitter->table;
    gap_text(emitter, "family", schemes[table->scheme].family);
    gap_text(emitter, "formula", schemes[table->scheme].formula);
    gap_code(emitter, "function_type", "%s", schemes[table->scheme].type);
    gap_code(emitter, "hash", "%s", schemes[table->scheme].hash);
    gap_code(emitter, "function_members", "%s", schemes[table->scheme].members);
    gap_code(emitter, "narrow_fraction", "%s", schemes[table->scheme].fraction);
    /* Under multiply-shift only the textbook digest has a p, which is that of SCHEME_MODULO. */
    gap_code(emitter, "p", "%" PRIu64 "U", hash_prime(table->scheme));

    add_size(emitter, "bucket_count", "bucket_shift", table->bucket_count);
    add_size(emitter, "slot_count", "slot_shift", table->slot_count);
    add_size(emitter, "width", "width_shift", table->bucket_count ? table->buckets[0].width : 0);
    gap_number(emitter, "function_count", table->function_count);
    gap_number(emitter, "last_bucket", table->bucket_count - 1);
    gap_code(emitter, "level_one", "len%s",
             table->least_length ? string_format(" - %" PRIu32, table->least_length) : "");
    buckets_add_gaps(emitter);

    template_choose(emitter, "pool", "place/pool.c");
    template_choose(emitter, "slot_table", "place/slots.c");
    template_choose(emitter, "classic_level", schemes[table->scheme].classic_level);
    template_choose(emitter, "steps", forms[table->form]);

    /* A byte converts to any int. A wider slot would draw a warning without a cast. */
    const bool is_wide = table->form != FORM_SHARED && table->set->count > UINT8_MAX + 1;
    gap_code(emitter, "row", "%s", is_wide ? "$slot_type row" : "int i");
    if (is_wide)
        template_choose(emitter, "steps", "place/row.c");
}
