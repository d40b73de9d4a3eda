/* What the files of gen/read share. Only those named yaml_*.c call libyaml or libcyaml. */
#ifndef READ_PRIVATE_H
#define READ_PRIVATE_H

#include "read/read.h"
#include "warn/warn.h"

#include <yaml.h>

/* ---- Stepping through YAML: yaml_cursor.c ---- */

enum scalar_role {
    ROLE_KEYWORD,
    ROLE_NAME,  /* of a setting or a field */
    ROLE_VALUE, /* may span lines */
    ROLE_DATA   /* may span lines, and may be !!null */
};

struct cursor {
    struct source *source;
    yaml_parser_t parser;
    yaml_event_t event;
    size_t start, end; /* the event's places */
    size_t gap_start;  /* where the event before it ended; comments lie from there to `start` */
    bool is_plain, spans_lines; /* of a scalar; a plain one has no quotes */
    bool is_binary, is_null;    /* it is a scalar with the tag !!binary, or with !!null */
    size_t characters, bytes;   /* one point in the text, as libyaml counts and as we do */
    bool is_ascii;              /* so that the two counts are the same */
    bool has_endif;             /* anywhere in the text */
    bool has_directives;        /* a comment has had a warning for looking like #if */
    size_t unknown_names;       /* how many of a mapping's keys have been reported as unknown */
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

bool cursor_at(const struct cursor *cursor, yaml_event_type_t type);

/* Whether a list or a mapping starts here, and has not been refused. */
bool cursor_at_list(const struct cursor *cursor);
bool cursor_at_mapping(const struct cursor *cursor);

/* Whether the current collection, or the one around it, is in brackets ("flow style"). */
bool cursor_in_flow(const struct cursor *cursor);
bool cursor_parent_in_flow(const struct cursor *cursor);

/* Whether nothing at all was written for the node. */
bool cursor_at_nothing(const struct cursor *cursor);

/*
 * Returns the scalar's text, decoded if it is !!binary, and valid until the next event. If the node
 * is not a scalar that suits the role, reports that, skips it and returns NULL.
 */
const char *cursor_scalar(struct cursor *cursor, enum scalar_role role);
size_t cursor_length(const struct cursor *cursor);

/* Does the same, but returns a lasting copy, and refuses a NUL. */
const char *cursor_string(struct cursor *cursor, enum scalar_role role);

/*
 * Reads a mapping's key and steps to its value. `seen` holds, for each of `names`, its place plus
 * one, or 0. If the key is unknown or repeated, reports that, skips the value and returns false.
 */
bool cursor_enter_value(struct cursor *cursor, const char *what, const char *const *names,
                        size_t *seen, size_t *index);

/* Reports and skips a node of any other type. */
bool cursor_expect(struct cursor *cursor, yaml_event_type_t type, const char *message);

/* As cursor_next_item, for the item at `index`. Past the limit, it reports an error and stops. */
bool cursor_next_of_at_most(struct cursor *cursor, size_t index, size_t limit, const char *what);

/* ---- Reading the document: yaml_settings.c, yaml_keywords.c and yaml_keywords_from.c ---- */

/* Returns false if the settings have errors, so that keywords cannot be checked by them. */
bool yaml_read_document(struct keyset *set, struct source *source);

/* Reads the list or mapping of keywords that starts at the cursor. */
void yaml_read_keywords(struct keyset *set, struct cursor *cursor);

/* Reads the setting's node into set->from. The file that it names is read later. */
void yaml_read_keywords_from(struct keyset *set, struct cursor *cursor);

/* The parts of a field and of keywords_from, in lists that end with NULL. */
extern const char *const field_part_names[];
extern const char *const keywords_from_names[];

/* Gives the attribute the scalar at the cursor, whose text is `text`, or NULL after an error. */
void values_keep(struct attribute *attribute, const struct cursor *cursor, const char *text);

/* Checks the shape of a `default`, and returns whether it is !!null. */
bool values_check_default(struct cursor *cursor);

/* ---- Decoding: encoding.c ---- */

/*
 * JSON escapes a character above U+FFFF as a surrogate pair, which libyaml refuses. This rewrites
 * each pair as one \U escape, for as long as the text reads as JSON. Spaces after the string make
 * up the length, so that what follows keeps its place.
 */
void json_join_surrogates(struct text *text);

/* Decodes in place, ignoring white space, and adds a NUL. Returns what is wrong, or NULL. */
const char *base64_decode(char *text, size_t *length);

#endif
