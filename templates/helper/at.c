/* The address `offset` bytes into a table. */
FKS_INLINE const char *fks_at(const void *table, size_t offset)
{
    return FKS_CAST(const char *, table) + offset;
}
