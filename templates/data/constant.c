//@helper kw_fks_once
/* A table of your data. The first call makes it, so that no global constructor has to. */
template <typename Table> static const Table &kw_fks_once(long)
{
    static const Table table = Table::kw_fks_make();
    return table;
}

#if __cplusplus >= 201703L
/* This one is chosen if the compiler can make the table. */
template <typename Table> static constexpr Table kw_fks_constant = Table::kw_fks_make();
template <typename Table, typename = std::enable_if_t<std::is_trivially_destructible_v<Table>>,
    bool = (static_cast<void>(Table::kw_fks_make()), true)>
static constexpr const Table &kw_fks_once(int)
{
    return kw_fks_constant<Table>;
}
#endif

