/* Text that is too long for a portable string literal. */
$long_strings
