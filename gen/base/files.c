#include "base/files.h"

#include "base/bounds.h"
#include "base/mem.h"
#include "base/progress.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { BLOCK_SIZE = 1 << 16, MOST_LINKS = 40 };

/* How one output gets to its place. */
struct delivery {
    const char *target; /* the regular file to replace, or NULL to write straight to the path */
    struct text temporary;
    mode_t mode;
    bool staged;
};

static bool is_standard_stream(const char *path)
{
    return string_equal(path, "-");
}

/* Stops early once the text is longer than `most`. */
static bool read_all(int descriptor, struct text *text, size_t most)
{
    static char block[BLOCK_SIZE];
    text_put(text, "");
    while (text->length <= most) {
        const ssize_t count = read(descriptor, block, sizeof block);
        if (count == 0)
            break;
        if (count > 0)
            text_add(text, block, (size_t)count);
        else if (errno != EINTR)
            return false;
    }
    return true;
}

bool files_read_source(struct source *source, const char *path)
{
    const size_t most = (size_t)LIMIT_FILE_MIB << 20;
    const bool standard = is_standard_stream(path);
    *source = (struct source){.path = standard ? "<stdin>" : path};
    const int descriptor = standard ? STDIN_FILENO : open(path, O_RDONLY);
    if (descriptor < 0)
        return fail_system("read", path);
    struct stat status;
    const bool too_large = fstat(descriptor, &status) == 0 && status.st_size > (off_t)most;
    bool ok =
        too_large || read_all(descriptor, &source->text, most) || fail_system("read", source->path);
    if (too_large || source->text.length > most)
        ok = fail("%s is larger than the limit of %d MiB", source->path, LIMIT_FILE_MIB);
    if (!standard)
        close(descriptor);
    return ok;
}

static const char *directory_prefix(const char *path)
{
    return mem_copy(path, (size_t)(path_base_name(path) - path));
}

/* Where the path leads, even if nothing is there yet. A loop of links comes back as a link. */
static const char *follow_links(const char *path)
{
    static char link[BLOCK_SIZE];
    for (int followed = 0; followed < MOST_LINKS; followed++) {
        const ssize_t length = readlink(path, link, sizeof link);
        if (length <= 0)
            break;
        path = string_format("%s%.*s", link[0] == '/' ? "" : directory_prefix(path), (int)length,
                             link);
    }
    return path;
}

static bool is_same_node(const struct stat *a, const struct stat *b)
{
    return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

static bool status_of(const char *path, int standard_descriptor, struct stat *status)
{
    return (is_standard_stream(path) ? fstat(standard_descriptor, status) : stat(path, status)) ==
           0;
}

/* `a` is an input or an output, as its standard descriptor says; `b` is an output. */
static bool is_same_file(const char *a, int standard_descriptor, const char *b)
{
    struct stat first, second;
    if (status_of(a, standard_descriptor, &first) && status_of(b, STDOUT_FILENO, &second))
        return S_ISREG(first.st_mode) && is_same_node(&first, &second);
    a = follow_links(a);
    b = follow_links(b);
    return string_equal(path_base_name(a), path_base_name(b)) &&
           stat(string_format("%s.", directory_prefix(a)), &first) == 0 &&
           stat(string_format("%s.", directory_prefix(b)), &second) == 0 &&
           is_same_node(&first, &second);
}

static const char *output_name(const struct output *output)
{
    return is_standard_stream(output->path) ? "standard output" : output->path;
}

bool files_are_distinct(const char *input, const struct output *outputs, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (is_same_file(input, STDIN_FILENO, outputs[i].path))
            return fail("%s is the input; write to another file", output_name(&outputs[i]));
        for (size_t j = 0; j < i; j++) {
            if (is_same_file(outputs[j].path, STDOUT_FILENO, outputs[i].path))
                return fail("%s would be written twice; give each output its own file",
                            output_name(&outputs[i]));
        }
    }
    return true;
}

static bool write_all(int descriptor, const char *bytes, size_t length)
{
    while (length > 0) {
        const ssize_t count = write(descriptor, bytes, length);
        if (count < 0 && errno != EINTR)
            return false;
        if (count > 0) {
            bytes += count;
            length -= (size_t)count;
        }
    }
    return true;
}

/* Closes the descriptor. After a failure, errno is that of the first. */
static bool finish(int descriptor, bool ok)
{
    const int reason = errno;
    const bool closed = close(descriptor) == 0;
    if (!ok)
        errno = reason;
    return ok && closed;
}

/* True also of /dev/stdout: replacing the file behind it would undo the shell's redirection. */
static bool leads_to_standard_output(const char *path)
{
    struct stat link, file, standard;
    return is_standard_stream(path) ||
           (lstat(path, &link) == 0 && S_ISLNK(link.st_mode) && stat(path, &file) == 0 &&
            fstat(STDOUT_FILENO, &standard) == 0 && is_same_node(&file, &standard));
}

static struct delivery plan(const char *path)
{
    struct delivery delivery = {0};
    struct stat status;
    if (leads_to_standard_output(path))
        return delivery;
    const bool exists = stat(path, &status) == 0;
    if (exists ? !S_ISREG(status.st_mode) : errno != ENOENT)
        return delivery;
    const mode_t mask = umask(0);
    umask(mask);
    delivery.mode = exists ? status.st_mode & 0777 : 0666 & ~mask;
    delivery.target = follow_links(path);
    text_format(&delivery.temporary, "%s.fksgen-XXXXXX", directory_prefix(delivery.target));
    return delivery;
}

static bool write_directly(const struct output *output)
{
    const struct text *content = &output->content;
    if (leads_to_standard_output(output->path))
        return write_all(STDOUT_FILENO, content->bytes, content->length);
    const int descriptor = open(output->path, O_WRONLY);
    return descriptor >= 0 &&
           finish(descriptor, write_all(descriptor, content->bytes, content->length));
}

static bool stage(struct delivery *delivery, const struct text *content)
{
    const int descriptor = mkstemp(delivery->temporary.bytes);
    delivery->staged = descriptor >= 0;
    if (!delivery->staged)
        return false;
    (void)fchmod(descriptor, delivery->mode); /* some file systems have no modes */
    return finish(descriptor, write_all(descriptor, content->bytes, content->length) &&
                                  (fsync(descriptor) == 0 || errno == EINVAL));
}

/* Signals wait, so that an interrupt neither leaves a temporary nor parts a source from its header. */
static bool replace_files(const struct output *outputs, struct delivery *deliveries, size_t count)
{
    sigset_t all, before;
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &before);
    bool ok = true;
    for (size_t i = 0; ok && i < count; i++) {
        if (deliveries[i].target && !stage(&deliveries[i], &outputs[i].content))
            ok = fail_system("write", outputs[i].path);
    }
    for (size_t i = 0; i < count; i++) {
        if (!deliveries[i].staged)
            continue;
        if (ok && rename(deliveries[i].temporary.bytes, deliveries[i].target) != 0)
            ok = fail_system("write", outputs[i].path);
        if (!ok)
            unlink(deliveries[i].temporary.bytes);
    }
    sigprocmask(SIG_SETMASK, &before, NULL);
    return ok;
}

bool files_write(const struct output *outputs, size_t count)
{
    progress_clear();
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    struct delivery *deliveries = mem_zeroed(count, sizeof *deliveries);
    for (size_t i = 0; i < count; i++) {
        deliveries[i] = plan(outputs[i].path);
        if (!deliveries[i].target && !write_directly(&outputs[i]))
            return fail_system("write", output_name(&outputs[i]));
    }
    return replace_files(outputs, deliveries, count);
}

bool files_print(const char *string)
{
    struct output output = {.path = "-"};
    text_put(&output.content, string);
    return files_write(&output, 1);
}

static bool is_current(const struct output *output)
{
    const struct text *wanted = &output->content;
    struct text found = {0};
    const int descriptor = open(output->path, O_RDONLY);
    if (descriptor < 0 && errno == ENOENT)
        return fail("%s is missing; run fksgen without --check to write it", output->path);
    if (descriptor < 0 || !finish(descriptor, read_all(descriptor, &found, wanted->length)))
        return fail_system("read", output->path);
    if (found.length != wanted->length || memcmp(found.bytes, wanted->bytes, found.length) != 0)
        return fail("%s is stale; run fksgen without --check to update it", output->path);
    return true;
}

bool files_are_current(const struct output *outputs, size_t count)
{
    bool ok = true;
    for (size_t i = 0; i < count; i++)
        ok = is_current(&outputs[i]) && ok;
    return ok;
}
