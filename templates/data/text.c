/* $text_description */
$text_definition
