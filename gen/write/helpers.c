#include "write/helpers.h"

#include "base/fail.h"

const struct helper helpers[] = {
    {"helper/uint64.c", {"kw_fks_uint64"}},
    {"helper/inline.c", {"FKS_INLINE"}},
    {"helper/static.c", {"FKS_STATIC"}},
    {"helper/unused.c", {"FKS_UNUSED"}},
    {"helper/out_of_line.c", {"FKS_OUT_OF_LINE"}},
    {"helper/rarely.c", {"FKS_RARELY"}},
    {"helper/cast.c", {"FKS_CAST"}},
    {"helper/null.c", {"FKS_NULL"}},
    {"helper/zero.c", {"kw_fks_ZERO"}},
    {"helper/index.c", {"kw_fks_AT"}},
    {"helper/load.c", {"fks_load"}},
    {"helper/join.c", {"kw_fks_join"}},
    {"helper/pick.c", {"fks_pick"}},
    {"helper/answer.c", {"kw_fks_answer"}},
    {"helper/prime.c", {"kw_fks_p"}},
    {"helper/pair.c", {"fks_pair", "FKS_PAIR", "fks_carter_wegman"}},
    {"helper/multiply_shift.c", {"fks_multiply_shift"}},
    {"helper/scale.c", {"fks_scale"}},
    {"helper/at.c", {"fks_at"}},
    {"helper/row.c", {"fks_row"}},
    {"helper/row_index.c", {"kw_fks_index"}},
    {"helper/fold.c", {"fks_fold_word"}},
    {"helper/blur.c", {"kw_fks_blur"}},
    {"helper/differ.c", {"kw_fks_differ"}},
    {"helper/differ_lower.c", {"kw_fks_differ_lower"}},
    {"helper/dot_word.c", {"fks_dot_word"}},
    {"helper/match_long.c", {"kw_fks_match_long"}},
    {"helper/word_length.c", {"kw_fks_word_length"}},
};

const size_t helper_count = COUNT_OF(helpers);

_Static_assert(COUNT_OF(helpers) <= MOST_HELPERS, "struct names has a flag for each helper");
