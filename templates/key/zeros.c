//@part lookup
/* Loads come from both ends of the key. One that would not fit in it is aimed at zeros. */
static const char zeros[$zero_count] = {0};
