/* Builds the tree of the keywords' prefixes, which finds the longest match. */
#include "table/table.h"

/* How far behind the last node a free cell is still looked for. It keeps the time linear. */
enum { WINDOW = 256, CLASSES = 257 };

/* A node is a line of C, and there may be one for each byte of each key. */
enum { MOST_KEY_BYTES = 1 << 20 };

/* A node whose children are still to be placed, and the keys that pass through it. */
struct pending {
    uint32_t node, start, end;
};

struct grower {
    struct trie *trie;
    const struct keyset *set;
    uint32_t *order, *scratch; /* keys; those of one pending node lie together */
    struct pending *stack;
    size_t stack_size, stack_capacity, node_capacity;
    uint32_t first_free;
};

static void assign_classes(struct trie *trie, const struct keyset *set)
{
    const bool folds = set->settings.ignore_case;
    for (size_t i = 0; i < set->count; i++) {
        const struct keyword *key = &set->keys[i];
        for (size_t j = 0; j < key->length; j++)
            trie->classes[(unsigned char)(folds ? char_lower(key->text[j]) : key->text[j])] = 1;
    }
    trie->class_count = 1;
    for (size_t byte = 0; byte < COUNT_OF(trie->classes); byte++)
        trie->classes[byte] = trie->classes[byte] ? trie->class_count++ : 0;
    for (size_t byte = 'A'; folds && byte <= 'Z'; byte++)
        trie->classes[byte] = trie->classes[byte - 'A' + 'a'];
}

/* 0 where the key ends. */
static uint32_t class_at(const struct trie *trie, const struct keyword *key, size_t depth)
{
    return depth < key->length ? trie->classes[(unsigned char)key->text[depth]] : 0;
}

static bool is_free(const struct trie *trie, uint32_t cell)
{
    return cell > TRIE_ROOT && (cell >= trie->node_count || trie->nodes[cell].parent == 0);
}

static uint32_t find_base(struct grower *grower, const uint32_t *classes, size_t count)
{
    const struct trie *trie = grower->trie;
    while (!is_free(trie, grower->first_free) || grower->first_free + WINDOW < trie->node_count)
        grower->first_free++;
    uint32_t base = grower->first_free > classes[0] ? grower->first_free - classes[0] : 0;
    for (size_t fitted = 0; fitted < count;) {
        const bool fits = is_free(trie, base + classes[fitted]);
        fitted = fits ? fitted + 1 : 0;
        base += !fits;
    }
    return base;
}

static void add_node(struct grower *grower, struct trie_node node, struct pending pending)
{
    struct trie *trie = grower->trie;
    trie->nodes = mem_reserve(trie->nodes, &grower->node_capacity, pending.node + 1, sizeof node);
    while (trie->node_count <= pending.node)
        trie->nodes[trie->node_count++] = (struct trie_node){0};
    trie->nodes[pending.node] = node;
    grower->stack =
        mem_reserve(grower->stack, &grower->stack_capacity, grower->stack_size + 1, sizeof pending);
    grower->stack[grower->stack_size++] = pending;
}

/* Sorts the node's keys by their next class. Those of class c then end at ends[c]. */
static void sort_keys(struct grower *grower, struct pending pending, uint32_t *ends)
{
    const struct trie *trie = grower->trie;
    const struct keyword *keys = grower->set->keys;
    const uint32_t depth = trie->nodes[pending.node].depth;
    memset(ends, 0, trie->class_count * sizeof *ends);
    for (uint32_t i = pending.start; i < pending.end; i++) {
        grower->scratch[i] = grower->order[i];
        ends[class_at(trie, &keys[grower->order[i]], depth)]++;
    }
    for (uint32_t c = 0, start = pending.start; c < trie->class_count; c++) {
        const uint32_t size = ends[c];
        ends[c] = start;
        start += size;
    }
    for (uint32_t i = pending.start; i < pending.end; i++)
        grower->order[ends[class_at(trie, &keys[grower->scratch[i]], depth)]++] =
            grower->scratch[i];
}

static void grow(struct grower *grower, struct pending pending)
{
    struct trie *trie = grower->trie;
    uint32_t ends[CLASSES] = {0}, classes[CLASSES];
    size_t count = 0;
    sort_keys(grower, pending, ends);
    for (uint32_t c = 1; c < trie->class_count; c++) {
        if (ends[c] > ends[c - 1])
            classes[count++] = c;
    }
    struct trie_node *node = &trie->nodes[pending.node];
    const uint32_t base = count > 0 ? find_base(grower, classes, count) : 0, depth = node->depth;
    node->base = base;
    node->key = grower->order[pending.start];
    node->ends_key = ends[0] > pending.start;
    if (base + trie->class_count > trie->cell_count)
        trie->cell_count = base + trie->class_count;
    while (count-- > 0) {
        const uint32_t c = classes[count];
        add_node(grower, (struct trie_node){.parent = pending.node, .depth = depth + 1},
                 (struct pending){base + c, ends[c - 1], ends[c]});
    }
}

static bool is_too_large(const struct keyset *set)
{
    size_t bytes = 0;
    for (size_t i = 0; i < set->count && bytes <= MOST_KEY_BYTES; i++)
        bytes += set->keys[i].length;
    return bytes > MOST_KEY_BYTES;
}

void trie_build(struct trie *trie, const struct keyset *set)
{
    if (is_too_large(set))
        return;
    struct grower grower = {.trie = trie,
                            .set = set,
                            .order = mem_zeroed(set->count + 1, sizeof *grower.order),
                            .scratch = mem_zeroed(set->count, sizeof *grower.scratch)};
    *trie = (struct trie){.cell_count = TRIE_ROOT + 1};
    assign_classes(trie, set);
    for (uint32_t i = 0; i < set->count; i++)
        grower.order[i] = i;
    add_node(&grower, (struct trie_node){0}, (struct pending){TRIE_ROOT, 0, (uint32_t)set->count});
    while (grower.stack_size > 0) {
        const struct pending pending = grower.stack[--grower.stack_size];
        progress_step("finding prefixes", pending.start, set->count);
        grow(&grower, pending);
    }
    mem_release(grower.order);
    mem_release(grower.scratch);
    mem_release(grower.stack);
}

bool trie_verify(const struct trie *trie, const struct keyset *set)
{
    for (size_t i = 0; i < set->count; i++) {
        uint32_t node = TRIE_ROOT;
        for (size_t depth = 0; depth < set->keys[i].length; depth++) {
            const uint32_t child = trie->nodes[node].base + class_at(trie, &set->keys[i], depth);
            if (child >= trie->node_count || trie->nodes[child].parent != node)
                return false;
            node = child;
        }
        if (!trie->nodes[node].ends_key || trie->nodes[node].key != i)
            return false;
    }
    return true;
}
