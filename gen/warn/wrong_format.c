/*
 * Recognizes an input that is read in the wrong format, such as YAML in a *.txt file, or gperf's
 * input that is given as YAML.
 */
#include "warn/warn.h"

/* Passes over empty lines. */
static const char *next_line(const char *line)
{
    line += strcspn(line, "\n");
    return line + strspn(line, "\n");
}

static bool is_line(const char *line, const char *text)
{
    if (!string_starts_with(line, text))
        return false;
    line += strlen(text);
    line += strspn(line, " \t");
    return *line == '\n' || *line == '\0';
}

static bool is_gperf_declaration(const char *line)
{
    static const char *const starts[] = {
        "struct ",          "%define ",      "%struct-type",  "%language=",
        "%readonly-tables", "%compare-",     "%ignore-case",  "%enum",
        "%includes",        "%global-table", "%omit-struct-", "%null-strings",
        "%switch=",         "%delimiters=",  "%7bit",         "%pic"};
    for (size_t i = 0; i < COUNT_OF(starts); i++) {
        if (string_starts_with(line, starts[i]))
            return true;
    }
    return string_starts_with(line, "%{") && *next_line(line) != '%';
}

/*
 * Sets *place to the line that shows it. A list of operators may have a line "%%" too, so that line
 * must follow a declaration of gperf's, or else come first and have only words after it.
 */
static bool looks_like_gperf(const struct source *source, size_t *place)
{
    const char *text = source->text.bytes, *first = text + strspn(text, "\n"), *declaration = NULL;
    if (!strstr(text, "%%"))
        return false;
    const char *line = first;
    for (; *line && !is_line(line, "%%"); line = next_line(line)) {
        if (!declaration && is_gperf_declaration(line))
            declaration = line;
    }
    if (!*line || (!declaration && line != first))
        return false;
    *place = (size_t)((declaration ? declaration : line) - text);
    size_t words = 0, others = 0;
    for (line = next_line(line); *line && !is_line(line, "%%"); line = next_line(line)) {
        const bool is_word = char_is_word(*line) || (*line == '"' && line[1] != '\n');
        words += is_word;
        others += !is_word && *line != '#';
    }
    return words > (declaration ? others : 0) && (declaration || others == 0);
}

/* Whether the line has "keywords:" with a list or a mapping after it, as YAML or as JSON. */
static bool starts_keywords(const char *line)
{
    line += strspn(line, " \t{\"");
    if (!string_starts_with(line, setting_table[SETTING_KEYWORDS].name))
        return false;
    line += strlen(setting_table[SETTING_KEYWORDS].name);
    line += strspn(line, "\" ");
    return *line == ':' && (char_is_in(line[1 + strspn(line + 1, " ")], "[{") ||
                            char_is_in(*next_line(line), " \t-#["));
}

static bool is_flow_list(const char *line)
{
    if (*line != '[')
        return false;
    const char *end = line + strlen(line), *item = line + 1 + strspn(line + 1, " \t\n\"'");
    while (end > line && char_is_in(end[-1], " \t\n"))
        end--;
    return end[-1] == ']' && char_is_word(*item) && item[strcspn(item, ",\n")] == ',';
}

/* Sets *place to the line that shows it. */
static bool looks_like_yaml(const struct source *source, size_t *place)
{
    const char *text = source->text.bytes, *first = text + strspn(text, " \t\n");
    while (*first == '#' || is_line(first, "---") || string_starts_with(first, "%YAML"))
        first = next_line(first);
    const char *line = strstr(first, "keywords") ? first : "";
    while (*line && !starts_keywords(line))
        line = next_line(line);
    *place = (size_t)((*line ? line : first) - text);
    if (*line || is_flow_list(first))
        return true;
    size_t items = 0;
    for (line = first; *line; line = next_line(line)) {
        const char *start = line + strspn(line, " \t");
        if (string_starts_with(start, "- ") && !is_line(start, "-"))
            items++;
        else if (start == line && *start != '#')
            return false;
    }
    return items > 0;
}

bool format_warn_if_not_words(struct source *source, bool is_quiet)
{
    size_t place;
    const bool is_gperf = looks_like_gperf(source, &place);
    if (!is_gperf && !looks_like_yaml(source, &place))
        return false;
    if (!is_quiet)
        source_warning(
            source, place,
            "this looks like %s, but a file named *.txt is read as one keyword a line; use "
            "%s, or if it is a word list, say so with --format words",
            is_gperf ? "gperf's input" : "YAML", is_gperf ? "--gperf" : "--format yaml");
    return true;
}

bool format_refuse_gperf(struct source *source, const char *path)
{
    size_t place = 0;
    const bool is_named = path_has_extension(path, ".gperf") && !looks_like_yaml(source, &place);
    place = 0;
    if (!looks_like_gperf(source, &place) && !is_named)
        return false;
    source->tally = (struct tally){{0}};
    source_error(source, place,
                 "this is gperf's input, not YAML; run fksgen with --gperf as its first argument");
    return true;
}
