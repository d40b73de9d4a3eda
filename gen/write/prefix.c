#include "write/prefix.h"

#include "base/progress.h"
#include "write/ctext.h"
#include "write/positions.h"
#include "write/rows.h"

#include <inttypes.h>

static void print_classes(struct emitter *emitter)
{
    const struct trie *trie = &emitter->table->trie;
    emitter->table_bytes +=
        rows_numbers(emitter->out, trie->classes, COUNT_OF(trie->classes), trie->class_count - 1);
}

static void print_nodes(struct emitter *emitter)
{
    const struct trie *trie = &emitter->table->trie;
    const struct keyset *set = emitter->set;
    const int width = (int)decimal_width(trie->cell_count);
    struct text start = {0};
    for (uint32_t i = 0; i < trie->node_count; i++) {
        const struct trie_node *node = &trie->nodes[i];
        progress_step("writing", i, trie->node_count);
        start.length = 0;
        text_format(&start, "    /* %*" PRIu32 " */ {%*" PRIu32 ", %*" PRIu32 ", ", width, i, width,
                    node->parent, width, node->base);
        if (node->ends_key) {
            positions_print_answer(emitter, node->key, start.bytes, "},");
        } else {
            text_put(emitter->out, start.bytes);
            ctext_int(emitter->out, settings_not_found(&set->settings));
            text_put(emitter->out, "},\n");
        }
    }
    const size_t links = 2 * ctext_unsigned_size(trie->cell_count);
    const size_t answer = positions_answer_size(set);
    const size_t alignment = answer > links / 2 ? answer : links / 2;
    emitter->table_bytes +=
        trie->cell_count * ((links + answer + alignment - 1) / alignment * alignment);
}

void prefix_prepare(struct emitter *emitter)
{
    const struct trie *trie = &emitter->table->trie;
    gap_code(emitter, "class_type", "%s", ctext_unsigned_type(trie->class_count - 1));
    gap_code(emitter, "node_type", "%s", ctext_unsigned_type(trie->cell_count));
    gap_number(emitter, "cell_count", trie->cell_count);
    gap_block(emitter, "classes", print_classes);
    gap_block(emitter, "nodes", print_nodes);
}
