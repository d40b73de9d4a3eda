#include "write/positions.h"

#include "write/ctext.h"
#include "write/rows.h"

bool positions_fit(const struct keyset *set, int32_t limit)
{
    const int64_t first = set->settings.first_position, count = (int64_t)set->count;
    const int32_t not_found = settings_not_found(&set->settings);
    return count <= limit && first >= -limit && first + count <= limit && not_found >= -limit &&
           not_found <= limit;
}

size_t positions_answer_size(const struct keyset *set)
{
    return positions_fit(set, INT8_MAX) ? 1 : positions_fit(set, INT16_MAX) ? 2 : 4;
}

static const char *condition_of(const struct keyset *set, size_t row)
{
    return keyword_condition(&set->settings, &set->keys[keyset_owner(set, row)]);
}

static void print_line(struct emitter *emitter, size_t row, const char *before, int32_t answer,
                       const char *after)
{
    text_put(emitter->out, before);
    ctext_int(emitter->out, answer);
    text_put(emitter->out, after);
    rows_end_with_key(emitter->out, (int64_t)row, &emitter->set->keys[row]);
}

void positions_print_answer(struct emitter *emitter, size_t row, const char *before,
                            const char *after)
{
    const struct keyset *set = emitter->set;
    const char *condition = condition_of(set, row);
    if (condition)
        text_format(emitter->out, "#if %s\n", condition);
    print_line(emitter, row, before, set->settings.first_position + (int32_t)keyset_owner(set, row),
               after);
    if (condition) {
        text_put(emitter->out, "#else\n");
        print_line(emitter, row, before, settings_not_found(&set->settings), after);
        text_put(emitter->out, "#endif\n");
    }
}

static void print_answers(struct emitter *emitter)
{
    for (size_t row = 0; row < emitter->set->count; row++)
        positions_print_answer(emitter, row, "    ", ",");
    emitter->table_bytes += emitter->set->count * positions_answer_size(emitter->set);
}

void positions_choose_answers(struct emitter *emitter)
{
    const struct keyset *set = emitter->set;
    const bool needs_table = set->alias_count > 0 || keyset_has_conditions(set);
    gap_code(emitter, "position", "%s",
             needs_table                    ? "kw_fks_answers[i]"
             : set->settings.first_position ? "i + KW_FIRST_POSITION"
                                            : "i");
    gap_block(emitter, "answers", print_answers);
    if (needs_table)
        template_choose(emitter, "tables", "data/answers.c");
}

void positions_add_gaps(struct emitter *emitter)
{
    const struct settings *settings = &emitter->set->settings;
    const bool from_zero = settings->first_position == 0;
    gap_text(emitter, "not_found", ctext_int_string(settings_not_found(settings)));
    gap_text(emitter, "first_position", ctext_int_string(settings->first_position));
    gap_code(emitter, "answer_type", "int%zu_t", 8 * positions_answer_size(emitter->set));
    gap_code(emitter, "index", "%s", from_zero ? "index" : "index - KW_FIRST_POSITION");
    gap_code(emitter, "is_position", "%s",
             from_zero
                 ? "index >= 0 && index < KW_COUNT"
                 : "index >= KW_FIRST_POSITION && index <= KW_FIRST_POSITION + (KW_COUNT - 1)\n"
                   "       ");
    gap_code(emitter, "found_index", "%s",
             from_zero && settings_not_found(settings) == -1 ? "$lookup($arguments)"
                                                             : "kw_fks_index($lookup($arguments))");
}
