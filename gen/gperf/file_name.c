#include "gperf/file_name.h"
#include "base/base.h"

static bool is_stream(const char *path)
{
    struct host_file file;
    return string_equal(path, "-") || string_starts_with(path, "/dev/std") ||
           string_starts_with(path, "/dev/fd/") || string_starts_with(path, "/proc/self/fd/") ||
           (host_examine(path, &file) && !file.is_regular);
}

/* With its links resolved and a slash at its end, or NULL. */
static const char *real_directory(const char *path)
{
    const char *real = host_real_path(path);
    return real && *path_base_name(real) ? string_format("%s/", real) : real;
}

static bool is_same_directory(const char *a, const char *b)
{
    struct host_file first, second;
    return host_examine(a, &first) && host_examine(b, &second) &&
           string_equal(first.identity, second.identity);
}

/* An absolute path would make the output depend on where the project is checked out. */
static const char *relative_path(const char *path)
{
    if (host_is_relative(path))
        return path;
    const char *name = path_base_name(path), *here = real_directory(".");
    const char *there = real_directory(mem_copy(path, (size_t)(name - path)));
    if (!here || !there)
        return path;
    size_t common = 0;
    for (size_t i = 0; here[i] && here[i] == there[i]; i++)
        common = here[i] == '/' ? i + 1 : common;
    struct text relative = {0};
    for (here += common; *here; here++)
        text_put(&relative, *here == '/' ? "../" : "");
    text_put(&relative, there + common);
    if (common == 0 || !is_same_directory(string_format("%s.", relative.bytes), there))
        return path; /* no relative path leads to another drive or share */
    text_put(&relative, name);
    return text_finish(&relative);
}

const char *gperf_file_name(const char *path)
{
    return is_stream(path) ? NULL : host_with_slashes(relative_path(path));
}
