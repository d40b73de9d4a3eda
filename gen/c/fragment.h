/* The outline of a piece of the user's C, which tells whether it stays where it is pasted. */
#ifndef SET_FRAGMENT_H
#define SET_FRAGMENT_H

#include <stdbool.h>
#include <stddef.h>

/* "Outside" is outside all brackets. Directives hide the outline, which then reads as one item. */
struct fragment {
    const char *flaw;  /* what it leaves open or closes, and the cure, to follow "this value" */
    size_t items;      /* which commas outside separate */
    size_t semicolons; /* outside */
    const char *designator; /* where the first item that has one starts, or NULL */
    char first, last;       /* the first characters of its first and last tokens */
    bool is_literal;        /* it has no name, which could be a macro for any number of items */
};

struct fragment fragment_outline(const char *code);

#endif
