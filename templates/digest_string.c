//@if form_dot
if (len > $longest)
    return 0;
//@if splits
return kw_fks_place(fks_dot(s, len, kw_fks_c, kw_fks_p, $case),
                    fks_dot(s, len, kw_fks_c + $later, kw_fks_p, $case));
//@else
return kw_fks_place(fks_dot(s, len, kw_fks_c, kw_fks_p, $case));
//@end
//@else
//@if form_ends
uint32_t sum;
//@else
uint64_t sum;
//@end
//@if ignore_case
w = $caseless(w);
//@end
//@if form_ends
sum = $factor * FKS_CAST(uint32_t, w.first) + w.tail;
//@elif form_words
sum = $factor * w.first + w.last;
//@else
sum = fks_dot_word(w.first, kw_fks_c) + fks_dot_word(w.last, kw_fks_c + 4) + kw_fks_c[8] * len;
//@end
//@if adds_length
//@if form_ends
sum += FKS_CAST(uint32_t, len);
//@else
sum += len;
//@end
//@end
//@if adds_middle
if (FKS_RARELY(len > 16 && len <= $longest))
    sum += fks_dot_middle(s, len, kw_fks_c + $later, $case);
//@end
//@if form_ends
return kw_fks_place(sum);
//@elif splits
return kw_fks_place(sum * $x_factor >> $x_shift,
                    sum * $y_factor >> 32);
//@else
return kw_fks_place(sum * $x_factor >> $x_shift);
//@end
//@end
