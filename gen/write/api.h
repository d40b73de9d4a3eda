/* The gaps of templates/api: the public functions, and in C++ their overloads. */
#ifndef WRITE_API_H
#define WRITE_API_H

#include "write/template.h"

void api_add_gaps(struct emitter *emitter, bool is_static);

/* Whether a function is noexcept only if a copy of the user's type is. */
bool api_copies_class(const struct settings *settings);

/* Whether the functions also take a string_view. */
bool api_has_views(const struct settings *settings);

#endif
