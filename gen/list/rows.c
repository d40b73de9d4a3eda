/* Makes keywords of a list's rows, as `only`, `except` and the entries of `keywords` amend them. */
#include "list/private.h"

/* No more pairs of an entry and a row are compared for a misspelling, so that the time stays linear. */
enum { MOST_COMPARISONS = 1 << 24 };

/* What is known of a key. Keys that the table would take to be equal share one of these. */
struct mention {
    const struct keyword *entry; /* the first of `keywords` that has the key, or NULL */
    bool is_excepted;
    bool is_in_list,
        is_keyword; /* some text of the list has the key, and a row made a keyword of it */
    struct variant *variants;
    size_t index; /* of the keyword that has those variants */
};

static const char bad_escape[] =
    "this string has an escape that C does not know, or that is out of "
    "range; correct it, or list the key under 'except'";

static struct mention *mention_of(struct list *list, const char *text, size_t length)
{
    const struct settings *settings = &list->set->settings;
    struct text *identity = &list->identity;
    uint64_t number;
    identity->length = 0;
    if (settings->key_type != KEY_STRING &&
        !number_parse(text, length, settings->key_type, &number))
        text_number(identity, number, 0);
    else
        text_add(identity, text, length);
    for (size_t i = 0; settings->ignore_case && i < identity->length; i++)
        identity->bytes[i] = char_lower(identity->bytes[i]);
    struct fks_dict_entry *entry;
    if (fks_dict_insert(&list->mentions, identity->bytes, identity->length, &entry) ==
        FKS_DICT_NO_MEMORY)
        mem_exhausted();
    if (!entry->value)
        entry->value = mem_zeroed(1, sizeof(struct mention));
    return entry->value;
}

void rows_add(struct list *list, struct row row)
{
    list->rows =
        mem_reserve(list->rows, &list->row_capacity, list->row_count + 1, sizeof *list->rows);
    list->rows[list->row_count++] = row;
}

struct cell *rows_new_cell(const struct step *step, struct span text)
{
    struct cell *cell = mem_zeroed(1, sizeof *cell);
    *cell = (struct cell){step, .text = text};
    return cell;
}

void rows_note_gap(struct list *list, const struct c_token *token, const char *reason)
{
    if (!list->gap || token < list->gap) {
        list->gap = token;
        list->gap_reason = reason;
    }
}

/* Reads the key into list->key, and an integer as number_parse takes it. False for a bad escape. */
static bool read_key(struct list *list, struct span key)
{
    uint64_t number;
    list->key.length = 0;
    text_put(&list->key, "");
    if (key.start->kind == C_STRING)
        return c_decode(&list->key, key.start, key.end);
    const bool is_integer = c_integer(key.end - 1, &number);
    c_add_tokens(&list->key, key.start, key.end - is_integer);
    if (is_integer && key.end[-1].length > 1 && char_lower(key.end[-1].start[1]) == 'x') {
        for (const char *c = c_spelling(key.end - 1); *c; c++)
            text_add(&list->key, c, !char_is_in(*c, "'uUlLzZ"));
    } else if (is_integer) {
        text_number(&list->key, number, 0);
    }
    return true;
}

static bool is_word(const struct settings *settings, const struct text *key)
{
    size_t length = key->length > 0 && settings_starts_word(settings, (unsigned char)*key->bytes);
    while (length > 0 && length < key->length &&
           settings_is_word(settings, (unsigned char)key->bytes[length]))
        length++;
    return length > 0 && length == key->length;
}

const char *rows_leave_out(struct list *list, struct span key, bool only_counts)
{
    read_key(list, key);
    struct mention *mention = mention_of(list, list->key.bytes, list->key.length);
    mention->is_in_list = true;
    if (mention->is_excepted)
        return "'except' leaves this one out";
    return only_counts && list->set->from->only_words && !is_word(&list->set->settings, &list->key)
               ? "'only' leaves this one out"
               : NULL;
}

static bool is_prefix_word(const struct c_token *token)
{
    return c_is_among(token, "sizeof new not compl");
}

/* Whether a cell holds more than one expression, as "IF 300" and "<type> IF" do. */
static bool is_several(struct span text)
{
    bool has_more = c_is_among(text.start, "% <");
    for (const struct c_token *token = text.start; token + 1 < text.end; token = c_after(token))
        has_more |= token_is_operand(token) && token_is_operand(token + 1) &&
                    token->kind != C_STRING && !is_prefix_word(token);
    return has_more;
}

/* Whether the expression goes on past the one token that a pattern's last hole takes. */
static bool goes_on(const struct list *list, const struct c_token *next)
{
    const bool starts_declaration =
        c_is(next, "%") && !c_parent(next) && (next->starts_line || token_is_joined(next + 1));
    if (next >= list->part.end || marks_of(list, next)->is_start || c_is_among(next, ", ; :") ||
        starts_declaration)
        return false;
    if (next->kind == C_PUNCTUATOR || is_prefix_word(next - 1))
        return true;
    return (!next->starts_line || (c_is(next, "(") && c_parent(next))) &&
           (next->kind == C_OPENER || (next->kind == C_NAME && next[-1].kind == C_STRING));
}

/* Without a fixed token on each side, a hole may take too much or too little. */
static void check_cell(const struct list *list, const struct row *row, const struct cell *cell)
{
    const struct span text = cell->text;
    const char *name = cell->step->text;
    if (list->pattern_count == 0 || marks_of(list, text.start)->is_skipped)
        return;
    if ((text.start == row->text.start || text.end == row->key.start || c_is(text.start, "<")) &&
        is_several(text))
        source_warning(list->source, place_of(list, text.start),
                       "this <%s> is %s, which is not one expression; list a pattern that has the "
                       "rest as fixed text, or for a grammar write rows: bison",
                       name, unicode_quote_string(span_text(text)));
    else if (text.end == row->text.end && goes_on(list, text.end))
        source_warning(list->source, place_of(list, text.start),
                       "this <%s> is only %s, since a hole at a pattern's end takes one token; "
                       "end the pattern with the token that follows the <%s>, such as ';'",
                       name, unicode_quote_string(span_text(text)), name);
}

static struct attribute *read_attribute(struct list *list, const struct cell *cell)
{
    const size_t place = place_of(list, cell->text.start);
    const bool is_null = cell->step->kind == STEP_STRING && cell->text.start->kind != C_STRING;
    struct text text = {0};
    if (cell->step->kind == STEP_CODE || is_null)
        c_add_tokens(&text, cell->text.start, cell->text.end);
    else if (!c_decode(&text, cell->text.start, cell->text.end))
        source_error(list->source, place, "%s", bad_escape);
    struct attribute *attribute = mem_zeroed(1, sizeof *attribute);
    *attribute = (struct attribute){.name = cell->step->text,
                                    .length = text.length,
                                    .name_place = place,
                                    .place = place,
                                    .is_null = is_null};
    attribute->text = text_finish(&text);
    list->set->has_attributes = true;
    return attribute;
}

/* What the entry of `keywords` gives takes the place of what the row gives. */
static struct attribute *read_attributes(struct list *list, const struct row *row,
                                         const struct keyword *key, const struct keyword *entry)
{
    struct attribute *first = NULL, **end = &first;
    for (const struct cell *cell = row->cells; cell; cell = cell->next) {
        const char *name = cell->step->text;
        if (entry && keyword_attribute(entry, name))
            continue;
        if (cell->has_directive)
            source_error(list->source, key->place,
                         "a line of the preprocessor stands in the <%s> of %s; give it under "
                         "'keywords', as in {key: %s, %s: ...}",
                         name, keyword_quote(key), unicode_single_quoted(key->text, key->length),
                         name);
        else
            check_cell(list, row, cell);
        *end = read_attribute(list, cell);
        end = &(*end)->next;
    }
    return first;
}

static void check_comma(const struct list *list, struct span text, const struct keyword *key)
{
    if (text.end > text.start + 1)
        source_warning(list->source, key->place,
                       "C joins this string and the next into the one keyword %s; add the "
                       "missing comma, or write the keyword as one string",
                       keyword_quote(key));
    else if (!text.start->in_directive && c_is_directive(text.end, "if ifdef ifndef endif") &&
             token_is_string(token_after(list, text.end)) && c_parent(text.start))
        source_warning(list->source, key->place,
                       "C joins %s and the string after the #%s; add the missing comma",
                       keyword_quote(key), c_spelling(text.end + 1));
}

static void check_row(struct list *list, const struct row *row, const struct keyword *key,
                      const struct keyword *entry)
{
    struct source *source = list->source;
    bool is_text = true;
    for (const struct c_token *token = row->text.start; is_text && token < row->text.end; token++)
        is_text =
            encoding_check(source, place_of(list, token), place_of(list, token) + token->length);
    if (is_text)
        encoding_warn_of_invisible(source, key->place, key->place + row->key.start->length,
                                   "remove it, or write it as an escape");
    if (row->key.start->kind == C_STRING && !marks_of(list, row->key.start)->is_skipped)
        check_comma(list, row->key, key);
    if (key->length == 0 && row > list->rows && row + 1 == list->rows + list->row_count && !entry &&
        !marks_of(list, row->key.start)->is_skipped)
        source_warning(
            source, key->place,
            "this last row has an empty key, so it may only mark the table's end; list '' "
            "under 'except', or if it is a keyword, under 'keywords'");
    if (row->depends && !list->set->from->copies_conditions && !source_saturated(source) &&
        !(entry && keyword_addition(&list->set->settings, entry, "when")))
        source_error(source, key->place,
                     "%s depends on the #%s on line %zu, whose macros the table cannot know; set "
                     "'conditions: copy' if your headers define them, or give it a condition under "
                     "'keywords', as in {key: %s, when: ...}, or list it under 'except'",
                     keyword_quote(key), c_spelling(row->depends + 1),
                     source_line(source, place_of(list, row->depends)),
                     unicode_single_quoted(key->text, key->length));
}

/* Returns whether the row is another branch of a keyword that is there already. */
static bool add_variant(struct mention *mention, const struct row *row, const struct keyword *key)
{
    struct variant **end = &mention->variants;
    for (size_t count = 0; *end; end = &(*end)->next) {
        if (string_equal((*end)->condition, row->condition) || ++count == LIMIT_ITEMS)
            return false;
    }
    *end = mem_zeroed(1, sizeof **end);
    **end = (struct variant){row->condition, .attributes = key->attributes};
    return *end != mention->variants;
}

/* Returns whether the row is read, and not left out. */
static bool read_row(struct list *list, const struct row *row)
{
    const bool is_sound = read_key(list, row->key);
    struct mention *mention = mention_of(list, list->key.bytes, list->key.length);
    struct marks *marks = marks_of(list, row->key.start);
    /* An entry that names the key shows that the match is meant. */
    if (!row->is_whole && !mention->entry) {
        marks->mismatch = "it is only a part of the text that stands there";
        marks->is_missed = true;
        return false;
    }
    marks->is_key = true;
    for (const struct c_token *token = row->text.start; token < row->text.end; token++)
        marks_of(list, token)->is_taken = true;
    const char *reason = rows_leave_out(list, row->key, true);
    if (marks->is_dead && list->set->from->copies_conditions)
        return false;
    if (reason) {
        rows_note_gap(list, row->key.start, reason);
        return false;
    }
    struct keyword read = {list->key.bytes, (uint32_t)list->key.length,
                           .place = (uint32_t)place_of(list, row->key.start)};
    if (!is_sound)
        source_error(list->source, read.place, "%s", bad_escape);
    check_row(list, row, &read, mention->entry);
    read.attributes = read_attributes(list, row, &read, mention->entry);
    if (!mention->variants)
        mention->index = list->set->count;
    if (row->condition && add_variant(mention, row, &read))
        return true;
    struct keyword *key = keyset_add(list->set, list->source, read.place, read.text, read.length);
    if (key)
        key->attributes = read.attributes;
    return true;
}

/* Adds what the key's other branches and its entry of `keywords` give. */
static void complete_keyword(struct list *list, size_t index)
{
    struct keyword *key = &list->set->keys[index];
    struct mention *mention = mention_of(list, key->text, key->length);
    const struct keyword *entry = mention->entry;
    if (mention->variants && mention->index == index)
        conditions_join(list, key, mention->variants, !entry || !keyword_attribute(entry, "when"));
    struct attribute **end = &key->attributes;
    while (*end)
        end = &(*end)->next;
    *end = entry ? entry->attributes : NULL;
    mention->is_keyword = true;
}

/* Whether so many edits make one word of the other. A swap is one edit, and case costs nothing. */
static bool is_within(const char *a, const char *b, int edits)
{
    while (*a && char_lower(*a) == char_lower(*b)) {
        a++;
        b++;
    }
    if (edits == 0 || (!*a && !*b))
        return *a == *b;
    return (*a && is_within(a + 1, b, edits - 1)) || (*b && is_within(a, b + 1, edits - 1)) ||
           (*a && *b && is_within(a + 1, b + 1, edits - 1)) ||
           (*a && *b && a[1] == *b && b[1] == *a && is_within(a + 2, b + 2, edits - 1));
}

static void check_spelling(const struct list *list, const struct keyword *entry, size_t row_count)
{
    const struct keyword *keys = list->set->keys;
    if (list->set->settings.key_type != KEY_STRING || !char_is_word(*entry->text))
        return;
    for (int edits = 1; edits <= (entry->length >= 5 ? 2 : entry->length >= 2); edits++) {
        for (size_t k = 0; k < row_count; k++) {
            const struct keyword *key = &keys[k];
            if (!is_within(entry->text, key->text, edits))
                continue;
            source_warning(list->source, entry->place,
                           "no row has the key %s, so this adds a keyword; did you mean %s? If it "
                           "is new, list it under 'except' too",
                           keyword_quote(entry), keyword_quote(key));
            return;
        }
    }
}

static const char candidate_needs[] = "candidate gives the index of a row in your own array";

static void add_other_entries(struct list *list, const struct keyword *entries, size_t count)
{
    const size_t row_count = list->set->count;
    for (size_t i = 0; i < count && !source_saturated(list->source); i++) {
        const struct keyword *entry = &entries[i];
        const struct mention *mention = mention_of(list, entry->text, entry->length);
        if (mention->is_keyword && mention->entry == entry)
            continue;
        if (!mention->is_excepted && !mention->is_keyword &&
            (uint64_t)(list->set->count - row_count) * row_count < MOST_COMPARISONS)
            check_spelling(list, entry, row_count);
        if (!mention->is_keyword && functions_want_named(&list->set->settings, "candidate"))
            source_error(list->source, entry->place, "%s, and %s has none there; add its row to %s",
                         candidate_needs, keyword_quote(entry), list->source->second_path);
        struct keyword *key =
            keyset_add(list->set, list->source, entry->place, entry->text, entry->length);
        if (key)
            key->attributes = entry->attributes;
    }
}

static void check_exceptions(struct list *list)
{
    for (const struct attribute *each = list->set->from->except; each; each = each->next) {
        const struct mention *mention = mention_of(list, each->text, each->length);
        if (!mention->is_in_list && !mention->entry)
            source_warning(list->source, each->place,
                           "no row has the key %s, so this leaves nothing out; correct it, or "
                           "remove it",
                           unicode_quote(each->text, each->length));
    }
}

void rows_make_keywords(struct list *list)
{
    struct keyset *set = list->set;
    const struct keyword *entries = set->keys;
    const size_t entry_count = set->count;
    const struct c_token *last_key = NULL;
    fks_dict_init(&list->mentions, set->settings.seed);
    for (size_t i = entry_count; i-- > 0;)
        mention_of(list, entries[i].text, entries[i].length)->entry = &entries[i];
    for (const struct attribute *each = set->from->except; each; each = each->next)
        mention_of(list, each->text, each->length)->is_excepted = true;
    set->keys = NULL;
    set->count = set->capacity = set->shortest = set->longest = 0;

    for (size_t i = 0; i < list->row_count && !keyset_is_hopeless(set, list->source); i++) {
        if (read_row(list, &list->rows[i]))
            last_key = list->rows[i].key.start;
    }
    for (size_t i = 0; i < set->count; i++)
        complete_keyword(list, i);
    if (!keyset_is_hopeless(set, list->source))
        account_for_list(list);
    if (list->gap && last_key && list->gap <= last_key &&
        functions_want_named(&set->settings, "candidate"))
        source_error(list->source, place_of(list, list->gap),
                     "%s, but %s; every row up to the last must be read in order, or else use "
                     "lookup in place of candidate",
                     candidate_needs, list->gap_reason);
    add_other_entries(list, entries, entry_count);
    if (list->row_count > 0 && !source_failed(list->source))
        check_exceptions(list);
    conditions_finish(list);
    fks_dict_clear(&list->mentions);
}
