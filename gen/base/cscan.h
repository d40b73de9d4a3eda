/* Just enough understanding of the user's C to find a type's name and a safe place to insert code. */
#ifndef BASE_CSCAN_H
#define BASE_CSCAN_H

#include <stdbool.h>
#include <stddef.h>

/* The type that the last declaration declares or names, such as "struct kw", or NULL. */
const char *cscan_declared_type(const char *code);

bool cscan_lacks_semicolon(const char *code);

/*
 * The latest place where file-scope code can go in: the end, unless the code leaves a brace open,
 * and then the last start of a line that is outside every brace, declaration and #if.
 */
size_t cscan_file_scope_end(const char *code);

#endif
