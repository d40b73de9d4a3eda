/* The entries, in the order of the input. There are no gaps between them. */
static $wordlist_declaration = {
    $entries
};
