/*
 * Finds the longest keyword that the len bytes at s start with. Stores its length and returns its
 * position, or stores 0 and returns $not_found.
 */
$linkage int kw_prefix(const char *s, size_t len, size_t *length);
//@part definition
/*
 * The tree of the keywords' prefixes, from its root at node 1. The child for a byte lies at the
 * node's base plus the byte's class, if the node there names this one as its parent. Class 0 is for
 * the bytes that no keyword has.
 */
static const struct {
    $class_type classes[256];
    struct {
        $node_type parent, base;
        $answer_type position;
    } nodes[$cell_count];
} kw_fks_tree = {{
    $classes
}, {
    $nodes
}};

$linkage int kw_prefix(const char *s, size_t len, size_t *length)
{
    size_t node = 1, n = 0, matched = 0;
    int position = kw_fks_tree.nodes[1].position;
    while (n < len) {
        const size_t base = kw_fks_tree.nodes[node].base;
        const size_t child = base + kw_fks_tree.classes[s[n++] & 0xff];
        if (kw_fks_tree.nodes[child].parent != node)
            break;
        node = child;
        if (kw_fks_tree.nodes[node].position != $not_found) {
            position = kw_fks_tree.nodes[node].position;
            matched = n;
        }
    }
    *length = matched;
    return position;
}
