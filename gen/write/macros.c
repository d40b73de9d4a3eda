#include "set/set.h"
#include "write/write.h"

bool macros_is_posix_limit(const struct scanner *word)
{
    if (word->kind != TOKEN_WORD || char_upper(*word->start) != *word->start ||
        char_is_digit(*word->start) || cscan_is_among(word, macro_integer_limits))
        return false;
    const bool is_feature = cscan_is_among(word, " _POSIX_C_SOURCE _POSIX_SOURCE _XOPEN_SOURCE ");
    if (string_starts_with(word->start, "_POSIX") || string_starts_with(word->start, "_XOPEN_"))
        return !is_feature;
    return cscan_is_among(word, macro_limits);
}

void macros_note(struct text *list, const struct scanner *word)
{
    text_put(list, list->length == 0 ? " " : "");
    if (!cscan_is_among(word, list->bytes))
        text_format(list, "%s ", cscan_text(word));
}

static void print_each(struct emitter *emitter, const char *part, bool only_posix)
{
    for (struct scanner word = {.next = emitter->kept_macros}; cscan_next(&word);) {
        if (only_posix && !macros_is_posix_limit(&word))
            continue;
        define_text(emitter, "macro", cscan_text(&word));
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
