/* What the files of gen/base share. Most of it is the calls to the system that files.c needs. */
#ifndef BASE_PRIVATE_H
#define BASE_PRIVATE_H

#include "base/base.h"

void text_vformat(struct text *text, const char *format, va_list arguments) PRINTF_LIKE(2, 0);

/* Returns roughly how many columns a character takes on a terminal: 0, 1 or 2. */
size_t unicode_width(uint32_t code);

bool host_is_terminal(FILE *stream); /* one that takes escape sequences */
uint64_t host_milliseconds(void);    /* since some moment; never goes back */

/* Returns the length of the path up to and with its last separator, or a drive's colon. */
size_t host_directory_length(const char *path);

/* Returns a form of the path's last name that is equal for all spellings of one file's name. */
const char *host_canonical_name(const char *path);

/* Returns the absolute path, with slashes and without links, or NULL if nothing is there. */
const char *host_real_path(const char *path);

const char *host_with_slashes(const char *path);

/* Returns what a symbolic link points to, or NULL for anything else. */
const char *host_link_target(const char *path);

bool host_examine_open(int descriptor, struct host_file *file);

/* Creates and opens a file that can replace the target. It fills in the XXXXXX that ends `name`. */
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
