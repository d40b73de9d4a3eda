/* Positions must fit in an int, and the tables' bytes in the address space. */
#if $key_count > INT_MAX || $table_bytes > PTRDIFF_MAX
#error "this keyword table is too large for the target"
#endif
