/* Keeps a template's lines within the width of the file, however long the names in them become. */
#ifndef WRITE_WRAP_H
#define WRITE_WRAP_H

#include "base/text.h"

enum { WRAP_WIDTH = 100 };

/* Where in a line of our own C we are. Only a comment goes on to the next line. */
struct c_place {
    bool in_comment;
    char quote; /* that ends the literal, or NUL outside one */
};

/* Moves past the character at `text`. */
void wrap_step(struct c_place *place, const char *text);
bool wrap_is_code(const struct c_place *place);

/* Adds the line and its end, as several lines if it is too wide and has a place to break. */
void wrap_add_line(struct text *out, const char *line, bool in_comment);

#endif
