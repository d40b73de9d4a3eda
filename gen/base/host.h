/*
 * All that differs between POSIX and Windows. On Windows, arguments and paths are UTF-8.
 * A call that fails leaves the reason in errno, and reports nothing.
 */
#ifndef BASE_HOST_H
#define BASE_HOST_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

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

#endif
