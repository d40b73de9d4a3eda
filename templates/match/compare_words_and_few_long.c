//@part lookup
/* One test for a long key whose words match, so that a long stranger takes no branch. The
   shifted term is 0 only for the 2^15 lengths past $covered, since a shorter one wraps round. */
if (FKS_RARELY((difference | (len - $covered - 1) >> 15) == 0)) {
    const size_t start = kw_fks_long_offsets[i], end = kw_fks_long_offsets[i + 1];
    return kw_fks_match_long(s, len, $long_text + start, end - start, $position);
}
return kw_fks_answer($position, difference, 0);
