/* Reading the input and writing the outputs. Failures are reported here; "-" is a standard stream. */
#ifndef BASE_FILES_H
#define BASE_FILES_H

#include "base/source.h"

struct output {
    const char *path;
    struct text content;
};

bool files_read_source(struct source *source, const char *path);

/* Refuses an output that is the input or another output, under whatever name. */
bool files_are_distinct(const char *input, const struct output *outputs, size_t count);

/* Replaces either all the regular files or none, and only once every output is written in full. */
bool files_write(const struct output *outputs, size_t count);
bool files_print(const char *string);

/* Names each file that does not hold its output already, with LF or CRLF line ends. */
bool files_are_current(const struct output *outputs, size_t count);

#endif
