/* By slot: the low 16 bits of its keyword's x. */
static const uint16_t kw_fks_marks[$slot_count] = {
    $marks
};
//@part lookup
/* The caller branches on the answer, and a misprediction costs less the sooner it is known. */
if (kw_fks_marks[slot] != (x & 0xffff))
    return $not_found;
