#include "base/base.h"
#include "c/ctext.h"
#include "set/set.h"
#include "write/private.h"

#include <inttypes.h>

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
    define_name(emitter, "keyword_variable", shape_is_plain(emitter->table) ? "int" : "size_t");
    define_name(emitter, "class_type", ctext_unsigned_type(trie->class_count - 1));
    define_name(emitter, "node_type", ctext_unsigned_type(trie->cell_count));
    define_number(emitter, "cell_count", trie->cell_count);
    define_number(emitter, "length_count", length_count);
    define_rows(emitter, "classes", print_classes);
    define_rows(emitter, "nodes", print_nodes);
    define_rows(emitter, "lengths_down", print_lengths);
}
