//@part lookup
return kw_fks_answer($position, difference & mask, len ^ length);
