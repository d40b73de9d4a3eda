/* The keyword's position, from $first_position, or $not_found. Reads $reach and nothing else. */
$linkage int kw_lookup($parameters);
//@part definition
//@use lookup_wrapper
