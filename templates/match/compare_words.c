//@part lookup
return kw_fks_answer($position, $differences, $last_difference);
