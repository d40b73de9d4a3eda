/* Prints what the scanning functions need: the characters of a word, and the tree of prefixes. */
#include "write/private.h"

#include <inttypes.h>

enum { ASCII_COUNT = 128, BYTE_COUNT = 256 };

typedef bool byte_test(const struct settings *settings, unsigned char byte);

static bool is_letter(unsigned byte)
{
    return byte < 0x80 && char_lower((char)byte) != char_upper((char)byte);
}

/* Then one range covers both cases. */
static bool has_all_letters(const struct settings *settings, byte_test *test)
{
    for (unsigned byte = 0; byte < BYTE_COUNT; byte++) {
        if (is_letter(byte) && !test(settings, (unsigned char)byte))
            return false;
    }
    return true;
}

/* Finds the next run of ASCII from *end that passes the test, and leaves *end just past it. */
static bool next_range(const struct settings *settings, byte_test *test, unsigned *low,
                       unsigned *end)
{
    for (*low = *end; *low < ASCII_COUNT && !test(settings, (unsigned char)*low);)
        ++*low;
    for (*end = *low; *end < ASCII_COUNT && test(settings, (unsigned char)*end);)
        ++*end;
    return *end > *low;
}

static void add_term(struct text *out, size_t *count, const char *term)
{
    if (++*count > 1) {
        text_put(out, " ||");
        rows_make_room(out, strlen(term) + strlen(" ||"), "\n           ");
    }
    text_put(out, term);
}

static void print_test(struct emitter *emitter, byte_test *test)
{
    const struct settings *settings = &emitter->set->settings;
    size_t count = 0;
    text_put(emitter->out, "    return ");
    for (unsigned low, end = 0; next_range(settings, test, &low, &end);)
        add_term(emitter->out, &count,
                 end == low + 1 ? string_format("c == %s", rows_character(low))
                                : string_format("(c >= %s && c <= %s)", rows_character(low),
                                                rows_character(end - 1)));
    if (test(settings, ASCII_COUNT))
        add_term(emitter->out, &count, "c >= 0x80");
    text_put(emitter->out, ";\n");
}

static void print_word_test(struct emitter *emitter)
{
    print_test(emitter, settings_is_word);
}

static void print_start_test(struct emitter *emitter)
{
    print_test(emitter, settings_starts_word);
}

static void print_ranges(struct emitter *emitter)
{
    const struct settings *settings = &emitter->set->settings;
    const bool has_letters = has_all_letters(settings, settings_is_word);
    const char *test = template_name(emitter, "kw_fks_IN");
    if (has_letters)
        text_format(emitter->out, "    %s(lower, 'a', 'z') | \\\n", test);
    for (unsigned low, end = 0; next_range(settings, settings_is_word, &low, &end);) {
        const bool is_letters = end - low == 26 && is_letter(low) && is_letter(end - 1);
        if (!(has_letters && is_letters))
            text_format(emitter->out, "    %s(c, %s, %s) | \\\n", test, rows_character(low),
                        rows_character(end - 1));
    }
}

static void print_table(struct emitter *emitter)
{
    enum { PER_LINE = 32 };
    for (unsigned byte = 0; byte < BYTE_COUNT; byte++)
        text_format(emitter->out, "%s%d,%s", byte % PER_LINE == 0 ? "    " : " ",
                    settings_is_word(&emitter->set->settings, (unsigned char)byte),
                    (byte + 1) % PER_LINE == 0 ? "\n" : "");
}

void word_define(struct emitter *emitter)
{
    const struct settings *settings = &emitter->set->settings;
    const bool has_start = settings_have(settings, SETTING_WORD_START);
    unsigned low, end = 0;
    define_flag(emitter, "has_steps", settings->goal == GOAL_SPEED && !settings->is_utf16);
    define_flag(emitter, "has_word_start", has_start);
    define_flag(emitter, "word_has_ascii", next_range(settings, settings_is_word, &low, &end));
    define_flag(emitter, "word_has_high", settings_is_word(settings, ASCII_COUNT));
    define_number(emitter, "word_start_length", has_start);
    define_rows(emitter, "word_test", print_word_test);
    define_rows(emitter, "start_test", print_start_test);
    define_rows(emitter, "word_ranges", print_ranges);
    define_rows(emitter, "word_table", print_table);
}

static void print_classes(struct emitter *emitter)
{
    const struct trie *trie = &emitter->table->trie;
    rows_numbers(emitter, trie->classes, COUNT_OF(trie->classes), trie->class_count - 1);
}

static void print_nodes(struct emitter *emitter)
{
    const struct trie *trie = &emitter->table->trie;
    const int width = (int)decimal_width(trie->cell_count);
    uint32_t *conditions = owners_conditions(emitter->set);
    struct text item = {0};
    for (uint32_t i = 0; i < trie->node_count; i++) {
        const struct trie_node *node = &trie->nodes[i];
        progress_step("writing", i, trie->node_count);
        item.length = 0;
        text_format(&item, "{%*" PRIu32 ", %*" PRIu32 ", %*s},", width, node->parent, width,
                    node->base, (int)decimal_width(emitter->set->count),
                    node->ends_key ? owners_number(emitter, conditions, node->key) : "0");
        rows_add_item(emitter->out, i, trie->node_count, item.bytes);
    }
    mem_release(conditions);
    const size_t link = ctext_unsigned_size(trie->cell_count);
    const size_t owner = ctext_unsigned_size(keyset_keyword_count(emitter->set));
    emitter->table_bytes += trie->cell_count * (2 * link + (owner > link ? owner : link));
}

/* Each length that some key has, from the longest down. */
static uint32_t *lengths_down(const struct keyset *set, size_t *count)
{
    bool *is_used = mem_zeroed(set->longest + 1, sizeof *is_used);
    uint32_t *lengths = mem_zeroed(set->longest + 1, sizeof *lengths);
    for (size_t i = 0; i < set->count; i++)
        is_used[set->keys[i].length] = true;
    *count = 0;
    for (size_t length = set->longest + 1; length-- > 0;) {
        if (is_used[length])
            lengths[(*count)++] = (uint32_t)length;
    }
    mem_release(is_used);
    return lengths;
}

static void print_lengths(struct emitter *emitter)
{
    size_t count;
    uint32_t *lengths = lengths_down(emitter->set, &count);
    rows_own_numbers(emitter, lengths, count, UINT16_MAX);
}

void prefix_define(struct emitter *emitter)
{
    const struct trie *trie = &emitter->table->trie;
    const struct settings *settings = &emitter->set->settings;
    size_t length_count;
    mem_release(lengths_down(emitter->set, &length_count));
    define_flag(emitter, "has_prefixes", functions_need(settings, NEEDS_PREFIXES));
    define_flag(emitter, "has_tree", trie->nodes != NULL);
    define_flag(emitter, "has_whole_words", settings->whole_words);
    define_flag(emitter, "nul_ends_walk", trie->nodes && trie->classes[0] == 0);
    define_name(emitter, "keyword_variable", emitter->is_plain ? "int" : "size_t");
    define_name(emitter, "class_type", ctext_unsigned_type(trie->class_count - 1));
    define_name(emitter, "node_type", ctext_unsigned_type(trie->cell_count));
    define_number(emitter, "cell_count", trie->cell_count);
    define_number(emitter, "length_count", length_count);
    define_rows(emitter, "classes", print_classes);
    define_rows(emitter, "nodes", print_nodes);
    define_rows(emitter, "lengths_down", print_lengths);
}
