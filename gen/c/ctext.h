/* Writes arbitrary bytes into C source so that they stay inside their literal or comment. */
#ifndef WRITE_CTEXT_H
#define WRITE_CTEXT_H

#include "base/base.h"

/* C99 guarantees string literals of 4,095 bytes, after adjacent ones are joined. */
enum { CTEXT_LONGEST_LITERAL = 4000 };

/* A string literal, in ASCII, over several lines if it is long. `ending` goes in unescaped. */
void ctext_literal(struct text *out, const char *bytes, size_t length, const char *ending);
void ctext_one_line_literal(struct text *out, const char *bytes, size_t length);

/* The same for a pointer. If it is in pieces it has parentheses, or clang suspects a lost comma. */
void ctext_pointer(struct text *out, const char *bytes, size_t length);

/* The bytes as character constants, each with a comma after it. */
void ctext_character_list(struct text *out, const char *bytes, size_t length);

/* Defines a static array of the bytes and a NUL, for text that is too long for a literal. */
void ctext_define_array(struct text *out, const char *qualifier, const char *name,
                        const char *bytes, size_t length);

/* Text for the inside of a block comment. */
void ctext_comment(struct text *out, const char *bytes, size_t length);
const char *ctext_comment_string(const char *string);

/* The user's C, with a line end after it if it may end in a line comment. */
void ctext_code(struct text *out, const char *code);

/* Declares `declarator` with the user's type, wherever in the type it belongs. */
enum constness { AS_WRITTEN, WITHOUT_CONST, WITH_CONST };
const char *ctext_declare(const char *type, enum constness constness, const char *declarator);

/* An int as a constant expression that needs no header. */
void ctext_int(struct text *out, int32_t number);
const char *ctext_int_string(int32_t number);

/* The narrowest unsigned type for numbers up to `highest`. */
const char *ctext_unsigned_type(uint64_t highest);
size_t ctext_unsigned_size(uint64_t highest);

#endif
