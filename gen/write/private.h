/* What the files of gen/write share among themselves. */
#ifndef WRITE_PRIVATE_H
#define WRITE_PRIVATE_H

#include "write/write.h"

/* Each of these defines the template variables of its subject. */
void api_define(struct emitter *emitter, bool is_static);
void buckets_define(struct emitter *emitter);
void data_define(struct emitter *emitter, bool is_static);
void includes_define(struct emitter *emitter);
void keys_define(struct emitter *emitter);
void lists_define(struct emitter *emitter);
void owners_define(struct emitter *emitter);
void positions_define(struct emitter *emitter);
void prefix_define(struct emitter *emitter);
void reading_define(struct emitter *emitter);
void stored_define(struct emitter *emitter);
void strings_define(struct emitter *emitter);
void tokens_define(struct emitter *emitter);
void word_define(struct emitter *emitter);

/* ---- lookup.c ---- */

/* The type of an array of rows up to `highest`, and a number that takes a type of the same size. */
const char *row_type(const struct emitter *emitter, size_t highest);
uint32_t row_limit(const struct emitter *emitter, size_t highest);

/* ---- api.c ---- */

/* Whether the first call may have to construct a class of the user's. */
bool api_makes_classes(const struct emitter *emitter);

/* Whether a function that gives the user's data is a template, to be constexpr only where it can. */
bool api_is_generic(const struct emitter *emitter);

/* Whether the functions also take a string_view. */
bool api_has_views(const struct settings *settings);

/* ---- data.c ---- */

/* Whether some cell of the field, or its default, calls a function. */
bool data_calls_function(const struct keyset *set, const struct field *field);

/* Whether each value can stand on the line of its spelling, in the plain lookup's table. */
bool data_can_share_rows(const struct emitter *emitter);

/* Whether the values are in an array of their type, and not strings found by their offsets. */
bool data_has_value_array(const struct emitter *emitter);

/* The C type of the values. Any will do for a file that has none. */
const char *data_value_type(const struct settings *settings);

/* ---- emit.c ---- */

/* Digits that stand for the string in a name. */
const char *cxx_checksum(const char *string);

/* ---- keys.c ---- */

/* Whether the rows of the keywords' words hold the text too. */
bool keys_are_in_rows(const struct emitter *emitter);

/* ---- numbering.c ---- */

/* By keyword: its condition's number, from 1, or 0 if it has none. The caller releases it. */
uint32_t *owners_conditions(const struct keyset *set);

/* A constant expression for the number of a key's keyword, from 1, or 0 where it does not exist. */
const char *owners_number(const struct emitter *emitter, const uint32_t *conditions, size_t key);

/* Whether every row and every answer lies from -limit to limit. */
bool positions_fit(const struct keyset *set, int32_t limit);

/* Whether an answer is other than the keyword's index, or -1. */
bool positions_are_renumbered(const struct settings *settings);

/* One of the user's names, as an int if C++ might not convert it by itself. */
const char *positions_as_int(const char *name);

/* ---- reading.c ---- */

/* The bits that the comparison sets in each word of a key, and so expects in a stored word. */
uint64_t letters_filler(const struct emitter *emitter);

/* Whether the lookup compares by the library's memcmp, or by what stands for it in constexpr code. */
bool plain_calls_memcmp(const struct emitter *emitter);

/* ---- wrap.c ---- */

enum { WRAP_WIDTH = 100 };

/* Adds the line and its end, as several lines if it is too wide and has a place to break. */
void wrap_add_line(struct text *out, const char *line, bool in_comment);

#endif
