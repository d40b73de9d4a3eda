/* The warnings about input that is valid, but is likely mistyped. */
#ifndef WARN_WARN_H
#define WARN_WARN_H

#include "read/read.h"
#include "set/set.h"

#include <stdbool.h>
#include <stddef.h>

/* ---- keywords.c ---- */

/* Warns of unquoted keywords that look like remarks, headings, several words or pasted code. */
void doubt_keywords(const struct keyset *set, struct source *source, enum input_format format);

/* ---- stray.c ---- */

/* Finds, in one unquoted keyword, text that its author is unlikely to have meant as a part of it. */

enum stray_kind {
    STRAY_NONE,
    STRAY_COMMENT,    /* // keywords */
    STRAY_BULLET,     /* * if */
    STRAY_REMARK,     /* if // why */
    STRAY_CURLY,      /* curly quotes around a word */
    STRAY_QUOTES,     /* "if", */
    STRAY_COMMA,      /* if,1 */
    STRAY_WIDE_COMMA, /* the comma or semicolon of Chinese, Japanese or Arabic text */
    STRAY_SEMICOLON,  /* if; else */
    STRAY_WORDS,      /* if else while */
    /* Only the other lines of the file can tell these. */
    STRAY_COLUMNS, /* if 1 */
    STRAY_HEADING, /* Keywords: */
    STRAY_RULE,    /* ======== */
    STRAY_COUNT
};

/* One of the kinds up to STRAY_WORDS. */
enum stray_kind stray_find(const char *text);

/* Where the text of an item starts, after a mark such as "* " or "1. ". 0 if there is no mark. */
size_t stray_bullet_length(const char *text);

/* Whether the text starts as a directive of the preprocessor, with or without a space after the '#'. */
bool stray_is_directive(const char *text);

bool stray_has_curly_quotes(const char *text);

/* Whether the text reads as a word and then its value, as in "if 1" or "if = IF". */
bool stray_is_pair(const char *text);

bool stray_has_word(const char *text);

/* How many pieces the separators cut the text into. */
size_t stray_count_pieces(const char *text, const char *separators);

/* ---- values.c ---- */

/* Warns of values, fields and defaults that give other C than their author meant. */
void doubt_values(const struct keyset *set, struct source *source);

#endif
