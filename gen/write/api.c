/* The public functions. A new one is a template and a row of `functions`. */
#include "write/api.h"

#include "write/data.h"
#include "write/keys.h"
#include "write/lookup.h"
#include "write/prefix.h"
#include "write/scan.h"

static const struct function {
    const char *template_name;
    void (*prepare)(struct emitter *emitter); /* or NULL */
} functions[FUNCTION_COUNT] = {
    [FUNCTION_LOOKUP] = {"api/lookup.c", NULL},
    [FUNCTION_LOOKUP_PADDED] = {"api/lookup_padded.c", NULL},
    [FUNCTION_KEY] = {"api/key.c", keys_prepare_key},
    [FUNCTION_VALUE] = {"api/value.c", data_prepare_values},
    [FUNCTION_FIND] = {"api/find.c", data_prepare_entries},
    [FUNCTION_LOOKUP_STR] = {"api/lookup_str.c", NULL},
    [FUNCTION_SCAN] = {"api/scan.c", scan_prepare},
    [FUNCTION_PREFIX] = {"api/prefix.c", prefix_prepare},
};

/* kw_key alone has variants: by whether the keys are strings, and whether there are any. */
static const char *template_for(const struct keyset *set, enum function_id id)
{
    static const char *const keys[2][2] = {{"api/no_integer_key.c", "api/integer_key.c"},
                                           {"api/no_key.c", "api/key.c"}};
    return id == FUNCTION_KEY ? keys[set->settings.key_type == KEY_STRING][set->count > 0]
                              : functions[id].template_name;
}

/* The lookup function is kw_lookup itself, unless that is not wanted or kw_scan should inline it. */
static void choose_lookup(struct emitter *emitter)
{
    const struct settings *settings = &emitter->set->settings;
    const bool is_inlined = settings_want(settings, FUNCTION_SCAN) && settings->goal == GOAL_SPEED;
    if (settings_want(settings, FUNCTION_LOOKUP) && !is_inlined) {
        gap_code(emitter, "lookup", "kw_lookup");
        gap_code(emitter, "lookup_linkage", "$linkage");
    } else {
        template_choose(emitter, "lookup_wrapper", "api/lookup_wrapper.c");
    }
    lookup_choose(emitter, CALLER_UNKNOWN);
}

void api_choose(struct emitter *emitter, bool is_static)
{
    const struct settings *settings = &emitter->set->settings;
    gap_code(emitter, "linkage", "%s", is_static ? "FKS_STATIC" : "");
    gap_text(emitter, "storage", is_static ? "static" : "");
    gap_text(emitter, "reach",
             settings->key_type == KEY_STRING ? "s[0] to s[len - 1]" : "its own tables");
    for (enum function_id id = 0; id < FUNCTION_COUNT; id++) {
        if (!settings_want(settings, id))
            continue;
        template_choose(emitter, "functions", template_for(emitter->set, id));
        if (functions[id].prepare)
            functions[id].prepare(emitter);
    }
    if (!is_static)
        data_declare_arrays(emitter);
    if (settings_want_lookup(settings))
        choose_lookup(emitter);
}
