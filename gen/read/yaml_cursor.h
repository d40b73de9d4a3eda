/* Walks libyaml's events, gives each its place, and refuses the YAML that misreads keywords. */
#ifndef READ_YAML_CURSOR_H
#define READ_YAML_CURSOR_H

#include "base/base.h"

#include <yaml.h>

enum scalar_role {
    ROLE_KEYWORD,
    ROLE_NAME,  /* of a setting or a field */
    ROLE_VALUE, /* may span lines */
    ROLE_DATA   /* the same, and may be !!null */
};

struct cursor {
    struct source *source;
    yaml_parser_t parser;
    yaml_event_t event;
    size_t start, end; /* the event's places */
    size_t gap_start;  /* where the event before it ended; comments lie from there to `start` */
    size_t characters, bytes; /* one point in the text, as libyaml counts and as we do */
    bool is_ascii;            /* so that the two counts are the same */
    bool has_endif;           /* anywhere in the text */
    bool has_directives;      /* a comment has been taken for #if or the like */
    size_t unknown_names;     /* how many of a mapping's keys have been reported as unknown */
    size_t depth;
    bool flow[LIMIT_NESTING + 1]; /* by depth: whether that collection is in brackets */
    bool refused;                 /* the event is a node that has had its error already */
    bool stopped; /* nothing more can be read, for a reason that has been reported */
    void (*on_gap)(struct cursor *cursor); /* if set, is called at each event */
};

void cursor_open(struct cursor *cursor, struct source *source);
void cursor_close(struct cursor *cursor);
void cursor_next(struct cursor *cursor);

/* Steps to the next node of the current collection. False at its end, or once stopped. */
bool cursor_next_item(struct cursor *cursor);

/* Steps to the last event of the current node. */
void cursor_skip(struct cursor *cursor);

/* From a mapping's key, steps to the last event of its value. */
void cursor_skip_value(struct cursor *cursor);

bool cursor_at(const struct cursor *cursor, yaml_event_type_t type);
bool cursor_in_flow(const struct cursor *cursor);

/* Whether the node is a scalar with the tag !!binary, or with !!null. */
bool cursor_at_binary(const struct cursor *cursor);
bool cursor_at_null(const struct cursor *cursor);

/* Both are for a scalar. A plain one has no quotes. */
bool cursor_is_plain(const struct cursor *cursor);
bool cursor_spans_lines(const struct cursor *cursor);

/* Whether nothing at all was written for the node. */
bool cursor_at_nothing(const struct cursor *cursor);

/*
 * The current scalar's text, decoded if it is a binary keyword, and valid until the next event. If the node is no fit scalar, reports
 * that, skips it and returns NULL.
 */
const char *cursor_scalar(struct cursor *cursor, enum scalar_role role);
size_t cursor_length(const struct cursor *cursor);

/* The same, as a lasting copy, and refusing a NUL. */
const char *cursor_string(struct cursor *cursor, enum scalar_role role);

#endif
