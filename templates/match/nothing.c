/* The set is empty, so there is nothing to hash. */
//@part lookup
$unused_arguments
return $not_found;
