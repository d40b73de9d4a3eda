#include "gperf/file_name.h"

#include "base/mem.h"
#include "base/text.h"

#include <stdlib.h>
#include <sys/stat.h>

static bool is_stream(const char *path)
{
    struct stat status;
    return string_equal(path, "-") || string_starts_with(path, "/dev/std") ||
           string_starts_with(path, "/dev/fd/") || string_starts_with(path, "/proc/self/fd/") ||
           (stat(path, &status) == 0 && !S_ISREG(status.st_mode));
}

/* With its links resolved and a slash at its end, or NULL. */
static const char *real_directory(const char *path)
{
    char *real = realpath(path, NULL);
    const char *directory = real ? string_format("%s%s", real, real[1] ? "/" : "") : NULL;
    free(real);
    return directory;
}

/* An absolute path would make the output depend on where the project is checked out. */
static const char *relative_path(const char *path)
{
    if (*path != '/')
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
    text_format(&relative, "%s%s", there + common, name);
    return text_finish(&relative);
}

const char *gperf_file_name(const char *path)
{
    return is_stream(path) ? NULL : relative_path(path);
}
