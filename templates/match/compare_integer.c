//@part lookup
return kw_fks_answer($position, bits ^ $stored_bits, 0);
