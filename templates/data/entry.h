struct kw_entry {
    $members
};
