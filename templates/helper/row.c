/* A table's row, or `missing` for the index -1, with no jump. */
FKS_INLINE const void *fks_row(int index, const void *table, size_t size, const void *missing)
{
    const char *const found = fks_at(table, FKS_CAST(size_t, index + (index < 0)) * size);
    return fks_pick(FKS_CAST(size_t, index + 1), 1, FKS_CAST(const char *, missing), found);
}
