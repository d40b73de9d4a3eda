//@helper kw_fks_INT
/* A name of yours as an int. No name has the type in between, so neither cast is called useless. */
enum kw_fks_int { kw_fks_lowest = -FKS_CAST(int, ~0U / 2) - 1 };
#define kw_fks_INT(name) FKS_CAST(int, FKS_CAST(enum kw_fks_int, name))

//@helper kw_fks_first kw_fks_none
/* Your names are read here, where no variable of ours can hide them. */
static const int kw_fks_first = $first_constant; //@if kw_fks_first
static const int kw_fks_none = $none_constant; //@if kw_fks_none

//@helper kw_fks_position
/* From a keyword's index to its position, and from -1 to $not_found. */
FKS_INLINE int kw_fks_position(int index)
{
//@if is_clear
    return index < 0 ? $none : $first + index;
//@else
    const unsigned first = FKS_CAST(unsigned, $first), missing = index < 0;
    const unsigned to_none = FKS_CAST(unsigned, $none) - (first - 1);
    return FKS_CAST(int, first + FKS_CAST(unsigned, index) + (to_none & (0 - missing)));
//@end
}

//@helper kw_fks_index
/* From a keyword's position to its index, which counts from 0. No other number gives an index. */
FKS_INLINE int kw_fks_index(int position)
{
//@if is_clear
    return position >= $first && position <= $first + (KW_COUNT - 1) ? position - $first : -1; //@if has_keys
    return position == $first ? 0 : -1; //@if !has_keys
//@else
    return FKS_CAST(int, FKS_CAST(unsigned, position) - FKS_CAST(unsigned, $first));
//@end
}

//@helper kw_fks_present
/* The index, or -1 if this build has no keyword there. */
FKS_INLINE int kw_fks_present(int i)
{
    const int row = i >= 0 && i < KW_COUNT ? i + 1 : 0;
    return $read(kw_fks_owners, kw_fks_owners[row]) != 0 ? i : -1;
}

