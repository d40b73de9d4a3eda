/* Finds the only keyword that can match. Nearly all other text differs from that in x. */
//@each_unit
$lookup_linkage $lookup_function
{
//@if compares_by_loads
    /* As with gperf, text that is longer than any keyword is not read. */
    len = len < $too_long ? len : $too_long;
    s = kw_fks_pick(len, $too_long, s, ""); //@if has_common_first
    s = kw_fks_pick(len, $too_long, s, kw_fks_keywords[0]); //@if !has_common_first
//@end
    if ($length_test) { //@if !has_common_first
    if ($length_test && $unit_at(s) == $common_first) { /* as every keyword starts */ //@if has_common_first
        const struct kw_fks_bucket *const bucket = &kw_fks_buckets[$length_bucket];
        const uint32_t first_char = $lower_x($unit_at(s))$blur_x;
        const uint32_t last_char = $lower_x($unit_at(s + len - 1))$blur_x;
        $places
        const uint32_t x = $picked_sum;
        const uint32_t x_slot = bucket->start + ((bucket->a * x + bucket->b) % 65537 & (bucket->m - 1U)); //@if is_carter_wegman
        const uint32_t x_slot = bucket->start + (bucket->a * x >> bucket->shift); //@if !is_carter_wegman !is_gperf
        const uint32_t x_slot = bucket->start + ((bucket->a * x & 0xffffffff) >> bucket->shift); //@if is_gperf
        const int i = kw_fks_rows[x_slot] - 1;
        if (kw_fks_xs[x_slot] == x && i >= 0 && $compare($compared[i]$text, s, len) == 0) //@if compares
        if (kw_fks_xs[x_slot] == x) //@if !compares
            return $found;
    }
    return $missing;
}
//@part place
        const uint32_t $picked = $lower_x($unit_at(s + bucket->at[$place]))$blur_x;
