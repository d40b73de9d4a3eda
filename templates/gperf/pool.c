/* The word list holds offsets into this. */
//@put string_pool
#define $pool_name fks_at(&$pool_object, 0)
