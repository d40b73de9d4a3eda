#include "set/set.h"
#include "write/private.h"

/* The keyword's enumerator, or a private one, so that no line has a number that could change. */
static const char *position_name(const struct emitter *emitter, const struct keyword *key)
{
    const struct settings *settings = &emitter->set->settings;
    struct text name = {0};
    if (settings->enumerate)
        enumerator_add_name(&name, settings, key);
    else
        text_format(&name, "%s_fks_at_%s", settings->name, token_identifier(settings, key));
    return text_finish(&name);
}

static void print_positions(struct emitter *emitter)
{
    for (size_t i = 0; i < keyset_keyword_count(emitter->set); i++)
        text_format(emitter->out, "    %s%s,\n", position_name(emitter, &emitter->set->keys[i]),
                    i == 0 ? string_format(" = %s", template_name(emitter, "KW_FIRST_POSITION"))
                           : "");
}

static void define_check_variables(struct emitter *emitter, const struct keyword *key)
{
    const struct settings *settings = &emitter->set->settings;
    const char *name = key ? token_name(settings, key) : "";
    define_text(emitter, "token_name", name);
    define_text(emitter, "token",
                strchr(name, ':') ? positions_as_int(name) : string_format("+(%s)", name));
    define_text(emitter, "token_position", key ? position_name(emitter, key) : NULL);
    define_text(emitter, "token_check",
                key ? string_format("%s_fks_%s_is_misplaced", settings->name, name) : NULL);
}

/* Where a keyword does not exist, its token need not. */
static void print_checks(struct emitter *emitter)
{
    const struct keyset *set = emitter->set;
    const size_t variable_count = emitter->variable_count;
    for (size_t i = 0; i < keyset_keyword_count(set); i++) {
        const char *condition = keyword_condition(&set->settings, &set->keys[i]);
        if (condition)
            text_format(emitter->out, "#if %s\n", condition);
        define_check_variables(emitter, &set->keys[i]);
        template_render(emitter, "file/tokens.c", "check");
        emitter->variable_count = variable_count;
        text_put(emitter->out, condition ? "#endif\n" : "");
    }
}

void tokens_define(struct emitter *emitter)
{
    const struct settings *settings = &emitter->set->settings;
    define_flag(emitter, "checks_tokens",
                settings->token && settings_have(settings, SETTING_FIRST_POSITION) &&
                    emitter->set->count > 0);
    define_check_variables(emitter, NULL);
    define_rows(emitter, "token_positions", print_positions);
    define_rows(emitter, "token_checks", print_checks);
}
