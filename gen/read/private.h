/* What the files of gen/read share among themselves. */
#ifndef READ_PRIVATE_H
#define READ_PRIVATE_H

#include "base/base.h"
#include "read/read.h"
#include "set/set.h"

#include <stddef.h>
#include <yaml.h>

/* ---- base64.c ---- */

/* Decodes in place, past any white space, and adds a NUL. Returns what is wrong, or NULL. */
const char *base64_decode(char *text, size_t *length);

/* ---- false_spaces.c ---- */

/* Characters that look like a space or like nothing, and that YAML takes for text. */

/*
 * Copies the YAML as its author saw it. Only the characters outside quotes and comments count, and
 * not those that join the letters of another script. False if there are none.
 */
bool false_spaces_retype(const struct source *source, struct text *retyped);

/* Gives an error for the first of those on each line. */
void false_spaces_report(struct source *source);

/* Warns of one at either end of an unquoted scalar, or before a '#' that was to start a comment. */
void false_spaces_doubt(struct source *source, size_t start, size_t end);

/* ---- guess.c ---- */

/* Recognizes an input that is in another format than the one that it is read as. */

/* If so, each sets *place to the line that shows it. */
bool guess_is_gperf(const struct source *source, size_t *place);
bool guess_is_yaml(const struct source *source, size_t *place);

/* ---- json.c ---- */

/* JSON is YAML, but for one thing that JSON writers do by default. */

/*
 * Rewrites each escaped surrogate pair as YAML's one \U escape, for as long as the text reads as
 * JSON. Spaces after the string make up the length, so that what follows keeps its place.
 */
void json_join_surrogates(struct text *text);

/* ---- words.c ---- */

/* Reads one keyword a line, without the spaces and tabs around it. Blank lines are dropped. */
void words_read(struct keyset *set, struct source *source);

/* ---- yaml_cursor.c ---- */

/* Walks libyaml's events, gives each its place, and refuses the YAML that misreads keywords. */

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

/* ---- yaml_document.c ---- */

/* Reads a YAML input. False if its settings are in doubt, so that keywords cannot be judged by them. */
bool yaml_read_document(struct keyset *set, struct source *source);

/* ---- yaml_expect.c ---- */

/* Steps through settings whose shape is known, and reports any other shape. */

/*
 * Reads a mapping's key, which should be one of `names` and not yet `seen` (its place plus one).
 * If it is, steps to its value; if not, reports that and skips the value.
 */
bool cursor_enter_value(struct cursor *cursor, const char *what, const char *const *names,
                        size_t *seen, size_t *index);

/* Skips a node of any other type. */
bool cursor_expect(struct cursor *cursor, yaml_event_type_t type, const char *message);

/* As cursor_next_item, for the item at `index`. Past the limit, the cursor stops. */
bool cursor_next_of_at_most(struct cursor *cursor, size_t index, size_t limit, const char *what);

/* ---- yaml_keywords.c ---- */

/* Reads the list or mapping of keywords that starts at the cursor. */
void yaml_read_keywords(struct keyset *set, struct cursor *cursor);

/* ---- yaml_keywords_from.c ---- */

/* The parts of the setting, in a list that ends with NULL. */
extern const char *const keywords_from_names[];

/* Reads the setting's node into set->from. The file that it names is read later. */
void yaml_read_keywords_from(struct keyset *set, struct cursor *cursor);

/* ---- yaml_lookalike.c ---- */

/* Advice for what is written like a list, a row or a condition, in a form that YAML does not have. */

/*
 * Each of these reports one error and returns true if the text at the place is of its kind. The
 * first looks for an item with the wrong mark, a comment of C, and a mapping's key that is too long.
 */
bool advice_for_foreign_syntax(struct source *source, size_t place, bool in_flow);
bool advice_for_directive_in_when(struct source *source, size_t start, size_t end);

/* For a row of `count` items in brackets or braces, of which these are the first two. */
void advice_for_row(struct source *source, size_t place, const char *key, const char *value,
                    size_t count);

/* Warns of each #if or #include that starts a line between the places. Returns whether any does. */
bool advice_for_directives(struct source *source, size_t start, size_t end, bool file_has_endif);

/* ---- yaml_settings.c ---- */

/*
 * libcyaml loads the settings, by schema. It keeps no places and cannot describe the keywords, so
 * the walk over the events goes first, checks each setting's shape, and leaves this outline.
 */

enum field_part { PART_NAME, PART_TYPE, PART_DEFAULT, PART_COUNT };

extern const char *const field_part_names[PART_COUNT + 1];

struct outline {
    size_t item_places[SETTING_COUNT][LIMIT_ITEMS];
    size_t field_places[LIMIT_FIELDS][PART_COUNT];
    bool has_null_default[LIMIT_FIELDS];
};

/* `document` is the source without the entries of `keywords`. */
void yaml_load_settings(struct settings *settings, struct source *source,
                        const struct text *document, const struct outline *outline);

/* ---- yaml_values.c ---- */

/* Reads what a keyword has besides its spelling. */

/* Gives the attribute the scalar at the cursor, whose text is `text`, or NULL after an error. */
void values_keep(struct attribute *attribute, const struct cursor *cursor, const char *text);

/*
 * Reads a value, a field, an id or a condition. A list is kept as the initializer that it resembles,
 * since what to advise depends on settings that may come later.
 */
void values_read(struct attribute *attribute, struct cursor *cursor);

/* The same for a setting's `default`, where a list is refused at once. Returns whether it is null. */
bool values_walk_default(struct cursor *cursor);

/*
 * Reports an alias that is written as a record, and skips it. One that is such a record in quotes
 * is a spelling, so it only draws a warning.
 */
bool values_refuse_alias_record(struct cursor *cursor);

/* Reports the list at the cursor, which stands where a keyword should. */
void values_refuse_row(struct cursor *cursor);

#endif
