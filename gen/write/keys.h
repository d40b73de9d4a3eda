/* The keys themselves, as text or as numbers. A file holds only the forms that something needs. */
#ifndef WRITE_KEYS_H
#define WRITE_KEYS_H

#include "write/template.h"

enum keys_form {
    KEYS_TEXT,
    KEYS_TEXT_AND_OFFSETS,
    KEYS_LONG_TEXT, /* of those that the stored words do not cover */
    KEYS_INTEGERS
};

void keys_add_gaps(struct emitter *emitter);

/* Puts the form's templates on the list `tables`, unless they are there. */
void keys_need(struct emitter *emitter, enum keys_form form);

/* Whether kw_key takes its text from the rows of the stored words, which then hold it as a literal. */
bool keys_are_in_rows(const struct table *table);

/* Chooses the tables that kw_key reads, and sets the gaps key_text and key_length for strings. */
void keys_prepare_key(struct emitter *emitter);

/* The rows in the order of their lengths, which is that of the text of FORM_LENGTHS_PACKED. */
const uint32_t *keys_ranked(const struct table *table);

/* Whether a NUL follows each key in the text. */
bool keys_are_terminated(const struct table *table);

#endif
