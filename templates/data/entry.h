struct kw_entry {
    //@put members
};
