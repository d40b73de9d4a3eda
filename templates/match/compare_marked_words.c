//@part lookup
return ($whole_difference) == 0 ? $position : $not_found;
