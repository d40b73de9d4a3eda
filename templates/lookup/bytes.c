/* The keyword's index, or -1. It goes byte by byte, and needs no arithmetic wider than 32 bits. */
$lookup_linkage int $lookup(const $unit *s, size_t len)
{
    uint16_t x = len & 0xffff; //@if !by_length
    uint16_t y = x; //@if splits
    const char *text;
    size_t row, start;
    size_t i; //@if !by_length
    size_t i; //@if by_length has_common_start
    if ($length_is_wrong)
        return -1;
//@if has_common_start
    for (i = 0; i < $common_length; i++) {
        const unsigned wanted = $read_text(kw_fks_common_start, kw_fks_common_start[i]) & 0xff;
        if ($lower($unit_at(s + i)) != wanted)
            return -1;
    }
//@end

//@if !by_length
    /* Make x, which differs for any two keywords. */ //@if !splits
    /* Make x and y. No two keywords share both. */ //@if splits
    for (i = 0; i < len; i++) {
        const unsigned c = $lower($unit_at(s + i));
        x = (x * $factor0 + c) & 0xffff;
        y = (y * $factor1 + c) & 0xffff; //@if splits
    }
//@end

    /* Find the only keyword that can match, and compare. */
    row = kw_fks_place(s, len); //@if by_length
    row = kw_fks_place($digits); //@if !by_length
    s += $common_length; //@if has_common_start
    len -= $common_length; //@if has_common_start
    start = $read_text(kw_fks_offsets, kw_fks_offsets[row]);
//@if by_length
    if (row == 0)
//@else
    if ($read_text(kw_fks_offsets, kw_fks_offsets[row + 1]) - start != len) //@if !text_is_terminated
    if ($read_text(kw_fks_offsets, kw_fks_offsets[row + 1]) - start != len + 1) /* with its NUL */ //@if text_is_terminated
//@end
        return -1;
    for (text = kw_fks_text + start; len > 0; len--, s++, text++) {
        const unsigned wanted = $read_text($text_object, *text) & 0xff;
        if ($lower($unit_at(s)) != wanted) //@if text_is_lowered
        if ($lower($unit_at(s)) != $lower(wanted)) //@if !text_is_lowered
            return -1;
    }
    row = $read(kw_fks_owners, kw_fks_owners[row]); //@if has_owners
    return FKS_CAST(int, row) - 1;
}
