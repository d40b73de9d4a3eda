#include "read/private.h"

void words_read(struct keyset *set, struct source *source)
{
    const char *bytes = source->text.bytes;
    for (size_t next = 0; next < source->text.length && !keyset_is_hopeless(set, source);) {
        size_t start = next, end = source_line_end(source, start);
        next = end + 1;
        while (start < end && char_is_in(bytes[start], " \t"))
            start++;
        while (start < end && char_is_in(bytes[end - 1], " \t"))
            end--;
        if (start == end)
            continue;
        encoding_warn_of_invisible(source, start, end,
                                   "remove it or, if it belongs, use YAML and an escape");
        keyset_add(set, source, start, bytes + start, end - start);
    }
    if (set->count == 0 && !source_failed(source))
        source_error(source, 0, "the file is empty; list one keyword a line");
}
