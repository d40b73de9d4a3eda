/* The host_ functions, which hold all that depends on the system, for every system but Windows. */
#include "base/private.h"

#ifndef _WIN32

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>
#include <utime.h>

char **host_start(int *argc, char **argv) // NOLINT(readability-non-const-parameter)
{
    (void)argc;
    return argv;
}

bool host_is_terminal(FILE *stream)
{
    return isatty(fileno(stream));
}

uint64_t host_milliseconds(void)
{
    struct timespec now = {0};
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (uint64_t)now.tv_sec * 1000 + (uint64_t)now.tv_nsec / 1000000;
}

bool host_random(uint64_t *number)
{
    FILE *stream = fopen("/dev/urandom", "rb");
    const bool ok = stream && fread(number, sizeof *number, 1, stream) == 1;
    if (stream)
        fclose(stream);
    return ok;
}

size_t host_directory_length(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? (size_t)(slash + 1 - path) : 0;
}

bool host_is_relative(const char *path)
{
    return *path != '/';
}

const char *host_with_slashes(const char *path)
{
    return path;
}

const char *host_canonical_name(const char *path)
{
    return path_base_name(path);
}

const char *host_real_path(const char *path)
{
    char *real = realpath(path, NULL);
    const char *copy = real ? mem_copy(real, strlen(real)) : NULL;
    free(real);
    return copy;
}

const char *host_link_target(const char *path)
{
    static char target[1 << 16];
    const ssize_t length = readlink(path, target, sizeof target);
    return length > 0 ? mem_copy(target, (size_t)length) : NULL;
}

static bool describe(const struct stat *status, struct host_file *file)
{
    *file = (struct host_file){
        string_format("%ju %ju", (uintmax_t)status->st_dev, (uintmax_t)status->st_ino),
        (uint64_t)status->st_size, S_ISREG(status->st_mode)};
    return true;
}

bool host_examine(const char *path, struct host_file *file)
{
    struct stat status;
    return stat(path, &status) == 0 && describe(&status, file);
}

bool host_examine_open(int descriptor, struct host_file *file)
{
    struct stat status;
    return fstat(descriptor, &status) == 0 && describe(&status, file);
}

int host_open(const char *path, bool for_writing)
{
    return open(path, for_writing ? O_WRONLY : O_RDONLY);
}

int host_create_temporary(char *name, const char *target)
{
    struct stat status;
    const mode_t mask = umask(0);
    umask(mask);
    const mode_t mode = stat(target, &status) == 0 ? status.st_mode & 0777 : 0666 & ~mask;
    const int descriptor = mkstemp(name);
    if (descriptor >= 0)
        (void)fchmod(descriptor, mode); /* some file systems have no modes */
    return descriptor;
}

bool host_sync(int descriptor)
{
    return fsync(descriptor) == 0 || errno == EINVAL;
}

bool host_replace(const char *temporary, const char *target)
{
    return rename(temporary, target) == 0;
}

void host_remove(const char *path)
{
    unlink(path);
}

static bool copy_bytes(int from, int to)
{
    static char block[1 << 16];
    ssize_t count;
    while ((count = read(from, block, sizeof block)) > 0) {
        errno = ENOSPC; /* a short write gives no reason */
        if (write(to, block, (size_t)count) != count)
            return false;
    }
    return count == 0;
}

bool host_duplicate(const char *path, const char *copy)
{
    struct stat status;
    if (stat(path, &status) != 0)
        return false;
    if (link(path, copy) == 0)
        return true;

    /* Some file systems have no links. */
    const int from = open(path, O_RDONLY);
    if (from < 0)
        return false;
    const int to = open(copy, O_WRONLY | O_CREAT | O_EXCL, status.st_mode & 0777);
    bool ok = to >= 0 && copy_bytes(from, to);
    ok = to >= 0 && close(to) == 0 && ok;
    const int reason = errno;
    close(from);
    if (ok)
        (void)utime(copy, &(struct utimbuf){.actime = status.st_atime, .modtime = status.st_mtime});
    else if (to >= 0)
        unlink(copy);
    errno = reason;
    return ok;
}

void host_survive_failed_writes(void)
{
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
}

void host_hold_interrupts(bool hold)
{
    static sigset_t before;
    sigset_t all;
    sigfillset(&all);
    sigprocmask(SIG_SETMASK, hold ? &all : &before, hold ? &before : NULL);
}

#endif
