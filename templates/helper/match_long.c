/* The words do not cover a long key, so it is compared with the keyword's text, from both ends. */
FKS_OUT_OF_LINE int kw_fks_match_long(const char *s, size_t len, const char *text, size_t length,
                                      int position)
{
    uint64_t difference = 0;
    size_t start;
    if (len != length)
        return $not_found;
    for (start = 0; 2 * start < len; start += 8) {
        const size_t end = len - 8 - start;
        difference |= $start_difference;
        difference |= $end_difference;
    }
    return kw_fks_answer(position, difference, 0);
}
