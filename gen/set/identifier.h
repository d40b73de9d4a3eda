/* Names that become part of the emitted C. Each check returns what is wrong, or NULL. */
#ifndef SET_IDENTIFIER_H
#define SET_IDENTIFIER_H

#include <stdbool.h>
#include <stddef.h>

/* `what` starts the message: "id", "field name". */
const char *identifier_check(const char *what, const char *text, size_t length);
const char *identifier_check_prefix(const char *name);
const char *identifier_check_field(const char *name);

/* The file's stem, made a name that identifier_check_prefix accepts. */
const char *identifier_from_path(const char *path);

/* Whether the text is an identifier, or a qualified name of C++ such as yy::parser::token::IF. */
bool identifier_is_name(const char *text);

const char *identifier_check_namespace(const char *text);

#endif
