//@if has_tree
/*
 * The tree of the keywords' prefixes, from its root at node 1. The child for a byte lies at the
 * node's base plus the byte's class, if the node there names this one as its parent. Class 0 is for
 * the bytes that no keyword has. `keyword` counts from 1, and is 0 where none ends.
 * The array ends in empty nodes, so that any base plus any class lies within it.
 */
static $const struct {
    $class_type classes[256];
    struct {
        $node_type parent, base;
        $owner_type keyword;
    } nodes[$cell_count];
} kw_fks_tree $flash = {{
    $classes
}, {
    $nodes
}};
//@else
/* The lengths of the keywords, from the longest down. A tree of their prefixes would dwarf them. */
static $const uint16_t kw_fks_lengths_down[$length_count] = {
    $lengths_down
};
//@end

//@if has_whole_words
/* Whether the first n bytes of the text end inside a word. */
FKS_INLINE int kw_fks_splits_word(const char *s, size_t n, size_t len)
{
    return n > 0 && n < len && kw_fks_is_word(s[n - 1] & 0xff) && kw_fks_is_word(s[n] & 0xff);
}
//@end

/* The index of the longest keyword that the text starts with, or -1. */
$inner_linkage int kw_fks_prefix(const char *s, size_t len, size_t *length)
{
//@if has_tree
    size_t node = 1, n = 0, matched = 0;
    $keyword_variable keyword = $read(kw_fks_tree, kw_fks_tree.nodes[1].keyword);
    while (n < len) {
        const size_t base = $read(kw_fks_tree, kw_fks_tree.nodes[node].base);
        const size_t child = base + $read(kw_fks_tree, kw_fks_tree.classes[s[n] & 0xff]);
        const $keyword_variable ending = $read(kw_fks_tree, kw_fks_tree.nodes[child].keyword);
        if ($read(kw_fks_tree, kw_fks_tree.nodes[child].parent) != node)
            break;
        node = child;
        n++;
        if (ending != 0) { //@if !has_whole_words
        if (ending != 0 && !kw_fks_splits_word(s, n, len)) { //@if has_whole_words
            keyword = ending;
            matched = n;
        }
    }
    *length = matched;
    return keyword - 1; //@if is_plain
    return FKS_CAST(int, keyword) - 1; //@if !is_plain
//@else
    for (size_t i = 0; i < $length_count; i++) {
        const size_t n = kw_fks_lengths_down[i];
        const int index = n <= len ? $lookup(s, n) : -1;
        if (index >= 0) { //@if !has_whole_words
        if (index >= 0 && !kw_fks_splits_word(s, n, len)) { //@if has_whole_words
            *length = n;
            return index;
        }
    }
    *length = 0;
    return -1;
//@end
}
