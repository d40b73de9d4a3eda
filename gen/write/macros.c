/* Keeps a standard header that the output includes from replacing a macro of the user's. */
#include "write/write.h"

bool macros_is_posix_limit(const struct c_token *word)
{
    if (word->kind != C_NAME || char_upper(*word->start) != *word->start ||
        c_is_among(word, macro_integer_limits))
        return false;
    const bool is_feature = c_is_among(word, "_POSIX_C_SOURCE _POSIX_SOURCE _XOPEN_SOURCE");
    if (string_starts_with(word->start, "_POSIX") || string_starts_with(word->start, "_XOPEN_"))
        return !is_feature;
    return c_is_among(word, macro_limits);
}

void macros_note(struct text *list, const struct c_token *word)
{
    text_put(list, list->length == 0 ? " " : "");
    if (!c_is_among(word, list->bytes))
        text_format(list, "%s ", c_spelling(word));
}

static void print_each(struct emitter *emitter, const char *part, bool only_posix)
{
    for (struct c_scanner list = c_scan_string(emitter->kept_macros); c_next(&list);) {
        if (only_posix && !macros_is_posix_limit(&list.token))
            continue;
        define_text(emitter, "macro", c_spelling(&list.token));
        template_render(emitter, "file/keep_macro.h", part);
    }
}

static void print_saved(struct emitter *emitter)
{
    print_each(emitter, "save", false);
}

static void print_supplied(struct emitter *emitter)
{
    print_each(emitter, "supply", true);
}

static void print_restored(struct emitter *emitter)
{
    print_each(emitter, "restore", false);
}

void macros_define(struct emitter *emitter, const char *list)
{
    emitter->kept_macros = list ? list : "";
    define_text(emitter, "macro", NULL);
    define_parts(emitter, "saved_macros", print_saved);
    define_parts(emitter, "supplied_macros", print_supplied);
    define_parts(emitter, "restored_macros", print_restored);
}
