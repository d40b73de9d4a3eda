/* Memory, text, diagnostics and files: what every other folder builds on. */
#ifndef BASE_BASE_H
#define BASE_BASE_H

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

/* ---- bounds.c ---- */

/* What the generator refuses to go past. docs/input.md lists these for users. */

enum {
    LIMIT_FILE_MIB = 128,
    LIMIT_KEYS = 4000000,
    LIMIT_KEY_LENGTH = 65535, /* bytes; fks_dot's sum relies on it */
    LIMIT_NESTING = 16,
    LIMIT_FIELDS = 256,
    LIMIT_ITEMS = 256,       /* of a setting that is a list */
    LIMIT_NAME_LENGTH = 200, /* of a C identifier */
};

/* ---- bytes.c ---- */

static inline uint64_t bytes_load2(const char *bytes)
{
    return (unsigned char)bytes[0] | (uint64_t)(unsigned char)bytes[1] << 8;
}

/* These give little-endian numbers on any host, and compilers make one load of each. */
static inline uint64_t bytes_load4(const char *bytes)
{
    return bytes_load2(bytes) | bytes_load2(bytes + 2) << 16;
}

static inline uint64_t bytes_load8(const char *bytes)
{
    return bytes_load4(bytes) | bytes_load4(bytes + 4) << 32;
}

/* ---- host.c ---- */

/*
 * All that differs between POSIX and Windows. On Windows, arguments and paths are UTF-8.
 * A call that fails leaves the reason in errno, and reports nothing.
 */

/* To mingw-w64's gcc, "printf" means Microsoft's old dialect, although its stdio.h gives C99's. */
#if defined __MINGW_PRINTF_FORMAT
#define PRINTF_LIKE(string, first) __attribute__((format(__MINGW_PRINTF_FORMAT, string, first)))
#elif defined __GNUC__
#define PRINTF_LIKE(string, first) __attribute__((format(printf, string, first)))
#else
#define PRINTF_LIKE(string, first)
#endif

struct host_file {
    const char *identity; /* the same under all of a file's names, and for no other file */
    uint64_t size;
    bool is_regular;
};

/*
 * Comes first. Makes the standard streams carry bytes unchanged, and returns the arguments.
 * Standard error may be buffered from then on.
 */
char **host_start(int *argc, char **argv);

bool host_is_terminal(FILE *stream); /* one that takes escape sequences */
uint64_t host_milliseconds(void);    /* since some moment; never goes back */
bool host_random(uint64_t *number);

/* How much of the path leads to its last name: up to the last separator, or a drive's colon. */
size_t host_directory_length(const char *path);
bool host_is_relative(const char *path); /* to the current directory */
const char *host_with_slashes(const char *path);

/* Equal for two paths whose last names would be one file, were they in one directory. */
const char *host_canonical_name(const char *path);

/* Absolute, with slashes, and with its links resolved. NULL if nothing is there. */
const char *host_real_path(const char *path);

/* What a symbolic link points to, or NULL for anything else. */
const char *host_link_target(const char *path);

bool host_examine(const char *path, struct host_file *file); /* follows links */
bool host_examine_open(int descriptor, struct host_file *file);

/* These give a descriptor, or -1. The first neither creates nor truncates. */
int host_open(const char *path, bool for_writing);

/* Creates a file that can take the target's place. Its name ends in XXXXXX, which is filled in. */
int host_create_temporary(char *name, const char *target);

bool host_sync(int descriptor);
bool host_replace(const char *temporary, const char *target); /* in one step */
void host_remove(const char *path);

/* Makes `copy`, which must not exist, a file with the same contents and time. It may be a link. */
bool host_duplicate(const char *path, const char *copy);

/* Makes a closed pipe or a limit on file size fail a write, and not end the program. */
void host_survive_failed_writes(void);

/* While they are held, the user's interrupts do not end the program. */
void host_hold_interrupts(bool hold);

/* ---- fail.c ---- */

/* Failures that have no place in the input: the system's, the command line's, and our own. */

#define COUNT_OF(array) (sizeof(array) / sizeof(array)[0])
#define INVARIANT(condition) ((condition) ? (void)0 : fail_invariant(#condition, __func__))

enum exit_status { STATUS_DONE = 0, STATUS_FAILED = 1, STATUS_USAGE = 2 };

/* These two report on standard error and return false, for the caller to pass on. */
bool fail(const char *format, ...) PRINTF_LIKE(1, 2);
bool fail_system(const char *action, const char *path); /* the reason comes from errno */

_Noreturn void fail_invariant(const char *condition, const char *function);

/* ---- text.c ---- */

/* Strings: one that grows, and the small questions that every stage asks of them. */

/* Starts as {0}. May hold NULs; once anything is added, one more follows the last byte. */
struct text {
    char *bytes;
    size_t length, capacity;
};

void text_add(struct text *text, const char *bytes, size_t length);
void text_char(struct text *text, char c);
void text_number(struct text *text, uint64_t number, size_t width); /* decimal, right-aligned */
void text_format(struct text *text, const char *format, ...) PRINTF_LIKE(2, 3);
void text_vformat(struct text *text, const char *format, va_list arguments) PRINTF_LIKE(2, 0);

/* Inline, so that a literal's length is known when compiling. */
static inline void text_put(struct text *text, const char *string)
{
    text_add(text, string, strlen(string));
}

/* Trades the growing buffer for a packed copy. */
const char *text_finish(struct text *text);
const char *string_format(const char *format, ...) PRINTF_LIKE(1, 2);

bool string_equal(const char *a, const char *b);
bool string_starts_with(const char *string, const char *prefix);
bool string_is_blank(const char *string);
const char *string_upper(const char *string);
const char *path_base_name(const char *path);
size_t decimal_width(uint64_t number);

static inline size_t round_up(size_t size, size_t alignment)
{
    return (size + alignment - 1) / alignment * alignment;
}

/* ASCII only, whatever the locale. */
static inline bool char_is_digit(char c)
{
    return c >= '0' && c <= '9';
}

/* A letter, a digit or an underscore. */
static inline bool char_is_word(char c)
{
    return (unsigned char)((c | 0x20) - 'a') < 26 || char_is_digit(c) || c == '_';
}

bool char_is_in(char c, const char *set); /* never true for NUL */
int char_hex_value(char c);               /* or -1 */
char char_lower(char c);
char char_upper(char c);

/* ---- checksum.c ---- */

/* What POSIX cksum prints for the text without its carriage returns: the CRC, then the size. */
const char *checksum_of(const struct text *text);

/* ---- source.c ---- */

/* An input's text, and the diagnostics that point into it. A "place" is an offset into the text. */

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

/* ---- files.c ---- */

/* Reading the input and writing the outputs. Failures are reported here; "-" is a standard stream. */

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

/* ---- mem.c ---- */

/*
 * All of the generator's memory has one owner, this module, and lasts until mem_release_all.
 * No call returns NULL: running out of memory is reported and ends the program with status 1.
 */

void *mem_zeroed(size_t count, size_t size);

/* Grows an array, NULL at first, to hold `needed` elements. New elements are not initialized. */
void *mem_reserve(void *array, size_t *capacity, size_t needed, size_t size);

/* Returns a block from the two calls above early, to keep the peak down. */
void mem_release(void *block);

/* A copy with a NUL after it. Copies are packed together and cannot be released early. */
const char *mem_copy(const char *bytes, size_t length);

void mem_release_all(void);
_Noreturn void mem_exhausted(void);

/* ---- progress.c ---- */

/* A line of progress on standard error, if that is a terminal and the run has taken a second. */

void progress_start(void);

/* Cheap enough to call for every key. */
void progress_step(const char *stage, size_t done, size_t total);

/* Takes the line away, before anything else is printed. */
void progress_clear(void);

/* ---- spelling.c ---- */

/* Finding a word in a list that ends with NULL, and saying what may have been meant. */

bool spelling_find(const char *word, const char *const *choices, size_t *index);

/* "did you mean 'b'?" if one choice is near, else "expected a, b or c". */
const char *spelling_advice(const char *word, const char *const *choices);

/* The near choice itself, or NULL. */
const char *spelling_nearest(const char *word, const char *const *choices);

/* "a, b or c" */
const char *spelling_list(const char *const *choices);

/* ---- unicode.c ---- */

#define UNICODE_INVALID UINT32_MAX

/* Decodes the UTF-8 at *offset and steps over it. A byte that starts none is UNICODE_INVALID. */
uint32_t unicode_next(const char *bytes, size_t length, size_t *offset);
void unicode_encode(struct text *text, uint32_t code);
bool unicode_is_continuation(char byte);
bool unicode_is_ascii(const char *bytes, size_t length);

/* Controls, spaces other than U+0020, marks of direction and the like, and UNICODE_INVALID. */
bool unicode_is_invisible(uint32_t code);

/* Whether an invisible character takes room, as a space does. */
bool unicode_is_space(uint32_t code);

/* Such as "a non-breaking space (U+00A0)", for an invisible character. */
const char *unicode_name(uint32_t code);

/* Columns on a terminal, roughly: 0, 1 or 2. */
size_t unicode_width(uint32_t code);

/* Adds the bytes, with an escape such as \n, \xE9 or \u00A0 for each invisible character. */
void unicode_escape(struct text *text, const char *bytes, size_t length);

/* The same in single quotes and cut to a few dozen bytes, for a message. */
const char *unicode_quote(const char *bytes, size_t length);
const char *unicode_quote_string(const char *string);

/* The same as a single-quoted YAML scalar, for advice on what to write. */
const char *unicode_single_quoted(const char *text, size_t length);

#endif
