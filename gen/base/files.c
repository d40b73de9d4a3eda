/*
 * Reads the input, writes the outputs so that a failure damages no existing file, and tells whether
 * a file is stale.
 */
#include "base/private.h"

#include <errno.h>
#include <inttypes.h>
#include <unistd.h>

enum { BLOCK_SIZE = 1 << 16, MOST_AT_ONCE = 1 << 30, MOST_LINKS = 40 };

/* The state of one output while it is written to a temporary file and then renamed. */
struct replacement {
    const char *target; /* the regular file to replace, or NULL to write straight to the path */
    const char *temporary, *backup; /* the new file and the old one's duplicate, once they exist */
    bool replaced;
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

/*
 * Returns where the path leads, even if nothing is there yet. For a loop, that is one of its links.
 */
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

/* Whether the last names of two paths are in one directory. */
static bool is_same_directory(const char *a, const char *b)
{
    struct host_file first, second;
    return host_examine(string_format("%s.", directory_prefix(a)), &first) &&
           host_examine(string_format("%s.", directory_prefix(b)), &second) &&
           string_equal(first.identity, second.identity);
}

/* `a` is an input or an output, as its standard descriptor says; `b` is an output. */
static bool is_same_file(const char *a, int standard_descriptor, const char *b)
{
    struct host_file first, second;
    if (examine(a, standard_descriptor, &first) && examine(b, STDOUT_FILENO, &second))
        return first.is_regular && string_equal(first.identity, second.identity);
    a = follow_links(a);
    b = follow_links(b);
    return string_equal(host_canonical_name(a), host_canonical_name(b)) && is_same_directory(a, b);
}

/* With its links resolved and a slash at its end, or NULL. */
static const char *real_directory(const char *path)
{
    const char *real = host_real_path(path);
    return real && *path_base_name(real) ? string_format("%s/", real) : real;
}

static const char *relative_path(const char *path)
{
    const char *here = real_directory("."), *there = real_directory(directory_prefix(path));
    if (!here || !there)
        return path;
    size_t common = 0;
    for (size_t i = 0; here[i] && here[i] == there[i]; i++)
        common = here[i] == '/' ? i + 1 : common;
    struct text relative = {0};
    for (here += common; *here; here++)
        text_put(&relative, *here == '/' ? "../" : "");
    text_format(&relative, "%s%s", there + common, path_base_name(path));
    /* No relative path leads to another drive or share. */
    return common > 0 && is_same_directory(relative.bytes, there) ? relative.bytes : path;
}

const char *files_portable_name(const char *path)
{
    struct host_file file;
    if (is_standard_stream(path) || string_starts_with(path, "/dev/std") ||
        string_starts_with(path, "/dev/fd/") || string_starts_with(path, "/proc/self/fd/") ||
        (host_examine(path, &file) && !file.is_regular))
        return NULL;
    return host_with_slashes(host_is_relative(path) ? path : relative_path(path));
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

/*
 * Closes the descriptor after work whose result is `ok`. If both fail, errno is that of the work.
 */
static bool close_after(int descriptor, bool ok)
{
    const int reason = errno;
    const bool closed = close(descriptor) == 0;
    if (!ok)
        errno = reason;
    return ok && closed;
}

/*
 * This is true of /dev/stdout too. Replacing the file behind it would undo the shell's redirection.
 */
static bool leads_to_standard_output(const char *path)
{
    struct host_file file, standard;
    return is_standard_stream(path) || (host_link_target(path) && host_examine(path, &file) &&
                                        host_examine_open(STDOUT_FILENO, &standard) &&
                                        string_equal(file.identity, standard.identity));
}

/* Whether the path leads to a regular file, or to nothing yet. */
static bool is_replaceable(const char *path)
{
    struct host_file file;
    return !leads_to_standard_output(path) &&
           (host_examine(path, &file) ? file.is_regular : errno == ENOENT);
}

static bool write_directly(const struct output *output)
{
    const struct text *content = &output->content;
    if (leads_to_standard_output(output->path))
        return write_all(STDOUT_FILENO, content->bytes, content->length);
    const int descriptor = host_open(output->path, true);
    return descriptor >= 0 &&
           close_after(descriptor, write_all(descriptor, content->bytes, content->length));
}

static bool write_temporary(struct replacement *replacement, const struct text *content)
{
    struct text name = {0};
    text_format(&name, "%s.fksgen-XXXXXX", directory_prefix(replacement->target));
    const int descriptor = host_create_temporary(name.bytes, replacement->target);
    if (descriptor < 0)
        return false;
    replacement->temporary = name.bytes;
    return close_after(descriptor, write_all(descriptor, content->bytes, content->length) &&
                                       host_sync(descriptor));
}

/* A target that does not exist yet needs no backup. */
static bool back_up(struct replacement *replacement)
{
    const char *name = string_format("%s.old", replacement->temporary);
    replacement->backup = host_duplicate(replacement->target, name) ? name : NULL;
    return replacement->backup || errno == ENOENT;
}

/* Leaves the target as it was before, with its old time, so that no build takes it for current. */
static void undo(const struct replacement *replacement)
{
    if (!replacement->backup)
        host_remove(replacement->target);
    else if (!host_replace(replacement->backup, replacement->target))
        fail("cannot put %s back; the old file is %s", replacement->target, replacement->backup);
}

/*
 * Neither an interrupt nor a failure may leave a temporary file, or a new source with an old
 * header.
 */
static bool replace_files(const struct output *outputs, struct replacement *replacements,
                          size_t count)
{
    host_hold_interrupts(true);
    bool ok = true;
    for (size_t i = 0; ok && i < count; i++) {
        struct replacement *replacement = &replacements[i];
        const bool is_last = i + 1 == count; /* nothing can fail after it is replaced */
        if (replacement->target && !(write_temporary(replacement, &outputs[i].content) &&
                                     (is_last || back_up(replacement))))
            ok = fail_system("write", outputs[i].path);
    }
    for (size_t i = 0; ok && i < count; i++) {
        struct replacement *replacement = &replacements[i];
        if (replacement->temporary) {
            replacement->replaced = host_replace(replacement->temporary, replacement->target);
            ok = replacement->replaced || fail_system("write", outputs[i].path);
        }
    }
    for (const struct replacement *replacement = replacements; replacement < replacements + count;
         replacement++) {
        if (replacement->temporary && !replacement->replaced)
            host_remove(replacement->temporary);
        if (replacement->replaced && !ok)
            undo(replacement);
        else if (replacement->backup)
            host_remove(replacement->backup);
    }
    host_hold_interrupts(false);
    return ok;
}

bool files_write(const struct output *outputs, size_t count)
{
    progress_clear();
    host_survive_failed_writes();
    struct replacement *replacements = mem_zeroed(count, sizeof *replacements);
    for (size_t i = 0; i < count; i++) {
        if (is_replaceable(outputs[i].path))
            replacements[i].target = follow_links(outputs[i].path);
        else if (!write_directly(&outputs[i]))
            return fail_system("write", output_name(&outputs[i]));
    }
    return replace_files(outputs, replacements, count);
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
    if (descriptor < 0 ||
        !close_after(descriptor, read_all(descriptor, &found, 2 * wanted->length)))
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

static uint32_t crc_add(const uint32_t *table, uint32_t crc, unsigned char byte)
{
    return crc << 8 ^ table[crc >> 24 ^ byte];
}

const char *checksum_of(const struct text *text)
{
    uint32_t table[256], crc = 0;
    for (uint32_t byte = 0; byte < COUNT_OF(table); byte++) {
        table[byte] = byte << 24;
        for (int bit = 0; bit < 8; bit++)
            table[byte] = table[byte] << 1 ^ (table[byte] >> 31 ? UINT32_C(0x04c11db7) : 0);
    }
    size_t size = 0;
    for (size_t i = 0; i < text->length; i++) {
        if (text->bytes[i] != '\r') {
            crc = crc_add(table, crc, (unsigned char)text->bytes[i]);
            size++;
        }
    }
    for (size_t rest = size; rest > 0; rest >>= 8)
        crc = crc_add(table, crc, (unsigned char)rest);
    return string_format("%" PRIu32 " %zu", ~crc, size);
}
