/* $text_description */
//@put text_definition
