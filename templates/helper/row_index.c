/* From a lookup's answer to an index that counts from 0, or -1. */
FKS_INLINE int kw_fks_index(int position)
{
    return position == $not_found ? -1 : position - $first_position;
}
