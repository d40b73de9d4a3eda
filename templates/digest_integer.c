const uint64_t bits = FKS_CAST(uint64_t, key);
//@if form_low_half
return kw_fks_place(bits & 0xffffffff);
//@elif form_offset
return kw_fks_place(bits - $factor);
//@elif form_residue
return kw_fks_place(bits % kw_fks_p);
//@elif form_dot
//@if splits
return kw_fks_place(fks_dot_word(bits, kw_fks_c) % kw_fks_p,
                    fks_dot_word(bits, kw_fks_c + $later) % kw_fks_p);
//@else
return kw_fks_place(fks_dot_word(bits, kw_fks_c) % kw_fks_p);
//@end
//@elif splits
return kw_fks_place(bits * $x_factor >> $x_shift,
                    bits * $y_factor >> 32);
//@else
return kw_fks_place(bits * $x_factor >> $x_shift);
//@end
