/*
 * The tree of the keywords' prefixes, for the longest match. Its nodes are interleaved in one
 * array: a node's child for a byte lies at the node's base plus the byte's class.
 */
#ifndef TABLE_TRIE_H
#define TABLE_TRIE_H

#include "set/keyset.h"

enum { TRIE_ROOT = 1 };

struct trie_node {
    uint32_t parent; /* 0 for the root, and for a cell that is no node */
    uint32_t base;
    uint32_t key, depth; /* the node spells the first `depth` bytes of this key */
    bool ends_key;
};

struct trie {
    uint32_t classes[256]; /* from 1; 0 for a byte that no key has */
    uint32_t class_count;  /* with class 0 */
    struct trie_node *nodes;
    uint32_t node_count;
    uint32_t cell_count; /* no base and class reach past this; cells after the nodes are empty */
};

/* Leaves the tree without nodes for a set whose tree would dwarf its text. */
void trie_build(struct trie *trie, const struct keyset *set);

/* Whether each key leads to a node that ends it. */
bool trie_verify(const struct trie *trie, const struct keyset *set);

#endif
