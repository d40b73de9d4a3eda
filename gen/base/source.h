/* An input's text, and the diagnostics that point into it. A "place" is an offset into the text. */
#ifndef BASE_SOURCE_H
#define BASE_SOURCE_H

#include "base/text.h"

#include <stdio.h>

enum severity { SEVERITY_ERROR, SEVERITY_WARNING, SEVERITY_COUNT };
enum { DIAGNOSTIC_CAP = 20 }; /* of each severity; further ones are only counted */

struct diagnostic {
    size_t place;
    const char *message;
};

struct tally {
    size_t of[SEVERITY_COUNT];
};

struct source {
    const char *path; /* as messages show it */
    struct text text;
    const char *second_path; /* of a file that the first one names, or NULL */
    size_t second_start;     /* the place from which the text is that file's */
    struct tally tally;      /* putting an earlier value back withdraws the diagnostics since */
    struct diagnostic diagnostics[SEVERITY_COUNT][DIAGNOSTIC_CAP];
};

void source_error(struct source *source, size_t place, const char *format, ...) PRINTF_LIKE(3, 4);
void source_warning(struct source *source, size_t place, const char *format, ...) PRINTF_LIKE(3, 4);
bool source_failed(const struct source *source);

/* Whether more errors would go unseen, so that looking for them is a waste of time. */
bool source_saturated(const struct source *source);

/* Takes over the text and the diagnostics of another source, as the second file. */
void source_append(struct source *source, struct source *second);
bool source_in_second(const struct source *source, size_t place);

/* "line 3", or "line 3 of lex.h" if the message's own place is in the other file. */
const char *source_line_name(const struct source *source, size_t place, size_t message_place);

/* From 1, in the place's own file. Takes time in proportion to the place. */
size_t source_line(const struct source *source, size_t place);
size_t source_column(const struct source *source, size_t place); /* in characters */
size_t source_line_start(const struct source *source, size_t place);
size_t source_line_end(const struct source *source, size_t place);

/* Prints the diagnostics in the order of their places. */
void source_report(const struct source *source, FILE *stream);

#endif
