//@part lookup
const size_t offset = kw_fks_offsets[i], length = kw_fks_offsets[i + 1] - offset - 1;
const char *const text = $text + offset;
