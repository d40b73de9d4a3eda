/* The word list holds offsets into this. */
struct $pool_type {
    $pool_members
};
static $pool_const struct $pool_type $pool_object = {
    $pool_strings
};
#define $pool_name FKS_CAST($string_type, FKS_CAST($pool_const void *, &$pool_object))
