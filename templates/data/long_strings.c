/* Text that is too long for a portable string literal. */
//@put long_strings
