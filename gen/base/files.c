#include "base/base.h"

#include <errno.h>
#include <unistd.h>

enum { BLOCK_SIZE = 1 << 16, MOST_AT_ONCE = 1 << 30, MOST_LINKS = 40 };

/* How one output gets to its place. */
struct delivery {
    const char *target; /* the regular file to replace, or NULL to write straight to the path */
    struct text temporary, backup; /* the names of the new file and of the old one's duplicate */
    bool staged, backed_up, replaced;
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
    const int descriptor = standard ? STDIN_FILENO : host_open(path, false);
    if (descriptor < 0)
        return fail_system("read", path);
    struct host_file file;
    const bool too_large = host_examine_open(descriptor, &file) && file.size > most;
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
    for (int followed = 0; followed < MOST_LINKS; followed++) {
        const char *target = host_link_target(path);
        if (!target)
            break;
        path =
            string_format("%s%s", host_is_relative(target) ? directory_prefix(path) : "", target);
    }
    return path;
}

static bool examine(const char *path, int standard_descriptor, struct host_file *file)
{
    return is_standard_stream(path) ? host_examine_open(standard_descriptor, file)
                                    : host_examine(path, file);
}

/* `a` is an input or an output, as its standard descriptor says; `b` is an output. */
static bool is_same_file(const char *a, int standard_descriptor, const char *b)
{
    struct host_file first, second;
    if (examine(a, standard_descriptor, &first) && examine(b, STDOUT_FILENO, &second))
        return first.is_regular && string_equal(first.identity, second.identity);
    a = follow_links(a);
    b = follow_links(b);
    return string_equal(host_canonical_name(a), host_canonical_name(b)) &&
           host_examine(string_format("%s.", directory_prefix(a)), &first) &&
           host_examine(string_format("%s.", directory_prefix(b)), &second) &&
           string_equal(first.identity, second.identity);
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
        const ssize_t count =
            write(descriptor, bytes, length < MOST_AT_ONCE ? (unsigned)length : MOST_AT_ONCE);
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
    struct host_file file, standard;
    return is_standard_stream(path) || (host_link_target(path) && host_examine(path, &file) &&
                                        host_examine_open(STDOUT_FILENO, &standard) &&
                                        string_equal(file.identity, standard.identity));
}

static struct delivery plan(const char *path)
{
    struct delivery delivery = {0};
    struct host_file file;
    if (leads_to_standard_output(path) ||
        (host_examine(path, &file) ? !file.is_regular : errno != ENOENT))
        return delivery;
    delivery.target = follow_links(path);
    text_format(&delivery.temporary, "%s.fksgen-XXXXXX", directory_prefix(delivery.target));
    text_format(&delivery.backup, "%s.old", delivery.temporary.bytes);
    return delivery;
}

static bool write_directly(const struct output *output)
{
    const struct text *content = &output->content;
    if (leads_to_standard_output(output->path))
        return write_all(STDOUT_FILENO, content->bytes, content->length);
    const int descriptor = host_open(output->path, true);
    return descriptor >= 0 &&
           finish(descriptor, write_all(descriptor, content->bytes, content->length));
}

static bool stage(struct delivery *delivery, const struct text *content)
{
    const int descriptor = host_create_temporary(delivery->temporary.bytes, delivery->target);
    delivery->staged = descriptor >= 0;
    if (!delivery->staged)
        return false;
    return finish(descriptor,
                  write_all(descriptor, content->bytes, content->length) && host_sync(descriptor));
}

/* A target that does not exist yet needs no backup. */
static bool back_up(struct delivery *delivery)
{
    memcpy(delivery->backup.bytes, delivery->temporary.bytes, delivery->temporary.length);
    delivery->backed_up = host_duplicate(delivery->target, delivery->backup.bytes);
    return delivery->backed_up || errno == ENOENT;
}

/* Leaves the target as it was before, with its old time, so that no build takes it for current. */
static void undo(const struct delivery *delivery)
{
    if (!delivery->backed_up)
        host_remove(delivery->target);
    else if (!host_replace(delivery->backup.bytes, delivery->target))
        fail("cannot put %s back; the old file is %s", delivery->target, delivery->backup.bytes);
}

/* Neither an interrupt nor a failure may leave a temporary, or part a source from its header. */
static bool replace_files(const struct output *outputs, struct delivery *deliveries, size_t count)
{
    host_hold_interrupts(true);
    bool ok = true;
    for (size_t i = 0; ok && i < count; i++) {
        struct delivery *delivery = &deliveries[i];
        const bool is_last = i + 1 == count; /* nothing can fail after it is replaced */
        if (delivery->target &&
            !(stage(delivery, &outputs[i].content) && (is_last || back_up(delivery))))
            ok = fail_system("write", outputs[i].path);
    }
    for (size_t i = 0; ok && i < count; i++) {
        struct delivery *delivery = &deliveries[i];
        if (delivery->staged) {
            delivery->replaced = host_replace(delivery->temporary.bytes, delivery->target);
            ok = delivery->replaced || fail_system("write", outputs[i].path);
        }
    }
    for (const struct delivery *delivery = deliveries; delivery < deliveries + count; delivery++) {
        if (delivery->staged && !delivery->replaced)
            host_remove(delivery->temporary.bytes);
        if (delivery->replaced && !ok)
            undo(delivery);
        else if (delivery->backed_up)
            host_remove(delivery->backup.bytes);
    }
    host_hold_interrupts(false);
    return ok;
}

bool files_write(const struct output *outputs, size_t count)
{
    progress_clear();
    host_survive_failed_writes();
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

static char next_as_lf(const struct text *text, size_t *index)
{
    *index += text->bytes[*index] == '\r' && text->bytes[*index + 1] == '\n';
    return text->bytes[(*index)++];
}

/* A checkout may turn LF into CRLF, or back. Any other carriage return is content. */
static bool have_same_lines(const struct text *a, const struct text *b)
{
    size_t i = 0, j = 0;
    while (i < a->length && j < b->length) {
        if (next_as_lf(a, &i) != next_as_lf(b, &j))
            return false;
    }
    return i == a->length && j == b->length;
}

static bool is_current(const struct output *output)
{
    const struct text *wanted = &output->content;
    struct text found = {0};
    const int descriptor = host_open(output->path, false);
    if (descriptor < 0 && errno == ENOENT)
        return fail("%s is missing; run fksgen without --check to write it", output->path);
    if (descriptor < 0 || !finish(descriptor, read_all(descriptor, &found, 2 * wanted->length)))
        return fail_system("read", output->path);
    if (!have_same_lines(&found, wanted))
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
