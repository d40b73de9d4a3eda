//@helper kw_fks_once
/* A table of your data. The first call makes it, so that no global constructor has to. */
template <typename Table> static const Table &kw_fks_once(long) //@if !makes_classes
template <typename Table> static const Table &kw_fks_make(std::true_type) //@if makes_classes
{
    static const Table table{};
    return table;
}

//@if makes_classes
/* One that has a destructor is never destroyed, since a destructor of yours may still need it. */
template <typename Table> static const Table &kw_fks_make(std::false_type)
{
    alignas(Table) static unsigned char room[sizeof(Table)];
    static const Table *const table = ::new (static_cast<void *>(room)) Table{};
    return *table;
}

template <typename Table> static const Table &kw_fks_once(long)
{
    return kw_fks_make<Table>(std::is_trivially_destructible<Table>());
}
//@end

//@if is_generic
#if __cplusplus >= 201703L
/* This one is chosen if the compiler can make the table. */
template <typename Table> static constexpr Table kw_fks_constant{};
template <typename Table, typename = std::enable_if_t<std::is_trivially_destructible_v<Table>>,
    bool = (static_cast<void>(Table{}), true)>
static constexpr const Table &kw_fks_once(int)
{
    return kw_fks_constant<Table>;
}
#endif
//@end

