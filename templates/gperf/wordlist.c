/* The entries, in the order of the input. None is empty. */
static $wordlist_declaration = {
    $entries
};
