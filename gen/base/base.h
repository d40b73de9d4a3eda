/* Memory, text, diagnostics and files: what every other folder builds on. */
#ifndef BASE_BASE_H
#define BASE_BASE_H

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

#define COUNT_OF(array) (sizeof(array) / sizeof(array)[0])

/* To mingw-w64's gcc, "printf" means Microsoft's old dialect, although its stdio.h gives C99's. */
#if defined __MINGW_PRINTF_FORMAT
#define PRINTF_LIKE(string, first) __attribute__((format(__MINGW_PRINTF_FORMAT, string, first)))
#elif defined __GNUC__
#define PRINTF_LIKE(string, first) __attribute__((format(printf, string, first)))
#else
#define PRINTF_LIKE(string, first)
#endif

/* The limits on an input. docs/input.md lists them for users. */
enum {
    LIMIT_FILE_MIB = 128,
    LIMIT_KEYS = 4000000,
    LIMIT_KEY_LENGTH = 65535, /* bytes; fks_dot's sum relies on it */
    LIMIT_NESTING = 16,
    LIMIT_FIELDS = 256,
    LIMIT_ITEMS = 256,       /* of a setting that is a list */
    LIMIT_NAME_LENGTH = 200, /* of a C identifier */
};

/* ---- Memory: mem.c ---- */

/*
 * All of the generator's memory has one owner, this module, and lasts until mem_release_all.
 * No call returns NULL: running out of memory is reported and ends the program with status 1.
 */

void *mem_zeroed(size_t count, size_t size);

/* Grows an array, NULL at first, to hold `needed` elements. New elements are not initialized. */
void *mem_reserve(void *array, size_t *capacity, size_t needed, size_t size);

/* Frees a block from either call above early, to lower the peak use of memory. */
void mem_release(void *block);

/* Returns a copy with a NUL after it. Copies are packed together and cannot be released early. */
const char *mem_copy(const char *bytes, size_t length);

void mem_release_all(void);
_Noreturn void mem_exhausted(void);

/* ---- Numbers ---- */

static inline size_t round_up(size_t size, size_t alignment)
{
    return (size + alignment - 1) / alignment * alignment;
}

/* These read little-endian numbers on any host, and compilers make one load of each. */
static inline uint64_t bytes_load2(const char *bytes)
{
    return (unsigned char)bytes[0] | (uint64_t)(unsigned char)bytes[1] << 8;
}

static inline uint64_t bytes_load4(const char *bytes)
{
    return bytes_load2(bytes) | bytes_load2(bytes + 2) << 16;
}

static inline uint64_t bytes_load8(const char *bytes)
{
    return bytes_load4(bytes) | bytes_load4(bytes + 4) << 32;
}

/* ---- Strings and ASCII characters: text.c ---- */

/* A string that grows. It starts as {0} and may hold NULs. After any addition, a NUL follows it. */
struct text {
    char *bytes;
    size_t length, capacity;
};

void text_add(struct text *text, const char *bytes, size_t length);
void text_char(struct text *text, char c);
void text_number(struct text *text, uint64_t number, size_t width); /* decimal, right-aligned */
void text_format(struct text *text, const char *format, ...) PRINTF_LIKE(2, 3);

/* Inline, so that a literal's length is known when compiling. */
static inline void text_put(struct text *text, const char *string)
{
    text_add(text, string, strlen(string));
}

/* Returns a lasting copy of the text, and releases and empties the text itself. */
const char *text_finish(struct text *text);
const char *string_format(const char *format, ...) PRINTF_LIKE(1, 2);

bool string_equal(const char *a, const char *b);
bool string_starts_with(const char *string, const char *prefix);
bool string_is_blank(const char *string);
const char *string_upper(const char *string);
const char *path_base_name(const char *path);
bool path_has_extension(const char *path, const char *extension); /* in either case */
size_t decimal_width(uint64_t number);

/* The char_ functions know only ASCII, whatever the locale. */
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

/* Finds a word among choices. Here and below, the list of choices ends with NULL. */
bool spelling_find(const char *word, const char *const *choices, size_t *index);

/* Returns "did you mean 'b'?" if one choice is near, or else "expected a, b or c". */
const char *spelling_advice(const char *word, const char *const *choices);

/* Returns the choice that the word may be a misspelling of, or NULL. */
const char *spelling_nearest(const char *word, const char *const *choices);

/* Returns "a, b or c". */
const char *spelling_list(const char *const *choices);

/* ---- Unicode: unicode.c ---- */

#define UNICODE_INVALID UINT32_MAX

/* Decodes the UTF-8 at *offset and steps over it. A byte that starts none is UNICODE_INVALID. */
uint32_t unicode_next(const char *bytes, size_t length, size_t *offset);
void unicode_encode(struct text *text, uint32_t code);
bool unicode_is_continuation(char byte);
bool unicode_is_ascii(const char *bytes, size_t length);
bool unicode_is_valid(const char *bytes, size_t length);

/* True of controls, spaces other than U+0020, other unseen marks, and UNICODE_INVALID. */
bool unicode_is_invisible(uint32_t code);

/* Whether an invisible character takes room, as a space does. */
bool unicode_is_space(uint32_t code);

/* Returns a name such as "a non-breaking space (U+00A0)", for an invisible character. */
const char *unicode_name(uint32_t code);

/* Adds the bytes, with an escape such as \n, \xE9 or \u00A0 for each invisible character. */
void unicode_escape(struct text *text, const char *bytes, size_t length);

/* These return the escaped bytes in single quotes, cut to a few dozen, for a message. */
const char *unicode_quote(const char *bytes, size_t length);
const char *unicode_quote_string(const char *string);

/* Does the same, but doubles each single quote as YAML does, for advice on what to write. */
const char *unicode_single_quoted(const char *text, size_t length);

/* ---- The input, and errors and warnings about it: messages.c ---- */

/* A "place" is an offset in bytes into the text of a source. */

enum severity { SEVERITY_ERROR, SEVERITY_WARNING, SEVERITY_COUNT };
enum { DIAGNOSTIC_CAP = 20 }; /* of each severity; further ones are only counted */

struct diagnostic {
    enum severity severity;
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
    struct tally tally;      /* restoring an earlier value withdraws the later diagnostics */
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

/* Returns "line 3", or "line 3 of lex.h" if the message's own place is in the other file. */
const char *source_line_name(const struct source *source, size_t place, size_t message_place);

/* These count from 1, in the place's own file. Finding a line takes linear time. */
size_t source_line(const struct source *source, size_t place);
size_t source_column(const struct source *source, size_t place); /* in characters */
size_t source_line_start(const struct source *source, size_t place);
size_t source_line_end(const struct source *source, size_t place);

/* Prints the diagnostics in the order of their places. */
void source_report(const struct source *source, FILE *stream);

/* ---- Other failures, and progress: messages.c ---- */

#define INVARIANT(condition) ((condition) ? (void)0 : fail_invariant(#condition, __func__))

enum exit_status { STATUS_DONE = 0, STATUS_FAILED = 1, STATUS_USAGE = 2 };

/* These two report on standard error and return false, for the caller to pass on. */
bool fail(const char *format, ...) PRINTF_LIKE(1, 2);
bool fail_system(const char *action, const char *path); /* the reason comes from errno */

_Noreturn void fail_invariant(const char *condition, const char *function);

/* A line of progress is shown on standard error, if that is a terminal, after the first second. */
void progress_start(void);

/* This is cheap enough to call for every key. */
void progress_step(const char *stage, size_t done, size_t total);

/* Erases the line. Call it before printing anything else. */
void progress_clear(void);

/* ---- Files: files.c ---- */

/* These report their own failures. The path "-" is standard input or standard output. */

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

/*
 * Returns a name for the file that does not depend on where the project is checked out: relative if
 * it can be, and with slashes. A stream has none, and gets NULL.
 */
const char *files_portable_name(const char *path);

/* Returns the CRC and the size that POSIX cksum prints for the text without carriage returns. */
const char *checksum_of(const struct text *text);

/* ---- What differs between systems: host_posix.c and host_windows.c ---- */

/* On Windows, arguments and paths are UTF-8. A call that fails sets errno, and reports nothing. */

struct host_file {
    const char *identity; /* the same under all of a file's names, and for no other file */
    uint64_t size;
    bool is_regular;
};

/*
 * Must be the first call. It makes the standard streams carry bytes unchanged, and returns the
 * arguments. Standard error may be buffered from then on.
 */
char **host_start(int *argc, char **argv);

bool host_random(uint64_t *number);
bool host_examine(const char *path, struct host_file *file); /* follows links */
bool host_is_relative(const char *path);                     /* to the current directory */

/* Returns a descriptor, or -1. It neither creates nor truncates. */
int host_open(const char *path, bool for_writing);

#endif
