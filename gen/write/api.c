/* Prints the public functions of templates/api, and in C++ their overloads. */
#include "c/c.h"
#include "set/set.h"
#include "write/private.h"

/* Any function that takes text has one of these needs. */
enum { TAKES_TEXT = NEEDS_LENGTH | NEEDS_SAFE_LOOKUP };

/* How a function takes its key, and passes it on. */
struct signature {
    const char *parameters, *arguments, *unit;
};

static struct signature signature_for(const struct settings *settings, const char *unit)
{
    if (settings->key_type != KEY_STRING)
        return (struct signature){
            string_format("%s_t key", settings_show(settings, SETTING_KEY_TYPE)), "key", unit};
    return (struct signature){string_format("const %s *s, size_t len", unit), "s, len", unit};
}

static struct signature own_signature(const struct settings *settings)
{
    return signature_for(settings, settings->is_utf16 ? "uint16_t" : "char");
}

static bool makes_class_values(const struct emitter *emitter)
{
    const struct settings *settings = &emitter->set->settings;
    return emitter->is_made_by_call && functions_need(settings, NEEDS_VALUES) &&
           type_may_be_class(settings->value_type);
}

/* The test that no field needs a constructor, or "" if none can be a class. */
static const char *plain_fields(const struct emitter *emitter)
{
    const struct settings *settings = &emitter->set->settings;
    const bool makes_entries = emitter->is_made_by_call && functions_need(settings, NEEDS_FIELDS);
    struct text test = {0};
    for (size_t f = 0; makes_entries && f < settings->field_count; f++) {
        if (type_may_be_class(settings->fields[f].type))
            text_format(&test, "%s%s_fks_is_plain<decltype(%s_entry::%s)>()",
                        test.length > 0 ? " &&\n    " : "", settings->name, settings->name,
                        settings->fields[f].name);
    }
    return text_finish(&test);
}

bool api_makes_classes(const struct emitter *emitter)
{
    return makes_class_values(emitter) || *plain_fields(emitter) != '\0';
}

bool api_has_views(const struct settings *settings)
{
    return settings->cxx_namespace && settings->key_type == KEY_STRING &&
           functions_need(settings, NEEDS_LENGTH);
}

bool api_is_generic(const struct emitter *emitter)
{
    return emitter->is_constexpr && emitter->is_made_by_call;
}

static bool values_are_generic(const struct emitter *emitter)
{
    return api_is_generic(emitter) && data_has_value_array(emitter);
}

/* Whether the first call runs a function of the user's to make the values, or else the records. */
static bool first_call_may_throw(const struct emitter *emitter, bool for_values)
{
    const struct settings *settings = &emitter->set->settings;
    const struct field value = settings_value_field(settings);
    bool found = for_values && value.type && data_calls_function(emitter->set, &value);
    for (size_t f = 0; !for_values && f < settings->field_count; f++)
        found = found || data_calls_function(emitter->set, &settings->fields[f]);
    return found && emitter->is_made_by_call;
}

static const char *noexcept_if(struct emitter *emitter, const char *constant)
{
    return string_format(" noexcept(%s)", template_name(emitter, constant));
}

/* A type such as a pointer to a function goes around the name, so these are made whole. */
static void add_value_functions(struct emitter *emitter, const char *parameters)
{
    const struct settings *settings = &emitter->set->settings;
    const bool is_generic = values_are_generic(emitter), is_class = makes_class_values(emitter);
    const char *type = data_value_type(settings), *result = is_generic ? "T" : type;
    const bool may_throw = !settings->cxx_namespace || first_call_may_throw(emitter, true);
    const char *plain = may_throw ? "" : " noexcept";
    const bool gives_values =
        functions_want_named(settings, "value") || functions_want_named(settings, "value_at");
    const char *copies = is_class && gives_values && !may_throw
                             ? noexcept_if(emitter, "kw_fks_plain_values")
                             : plain;
    const char *compares = is_class && functions_need(settings, NEEDS_EQUALITY) && !may_throw
                               ? noexcept_if(emitter, "kw_fks_nothrow_equal")
                               : plain;
    const char *compared = is_generic ? template_name(emitter, "kw_fks_type") : type;
    const char *value = is_class ? ctext_declare(compared, WITH_CONST, "&value")
                                 : ctext_declare(compared, WITHOUT_CONST, "value");
    define_text(emitter, "value_function",
                ctext_declare(result, WITHOUT_CONST,
                              string_format("%s_value(%s)%s", settings->name, parameters, copies)));
    define_text(
        emitter, "value_at_function",
        ctext_declare(result, WITHOUT_CONST,
                      string_format("%s_value_at(int position)%s", settings->name, copies)));
    define_text(emitter, "position_of_function",
                string_format("int %s_position_of(%s)%s", settings->name, value, compares));
}

static void define_signature_variables(struct emitter *emitter, struct signature signature)
{
    define_text(emitter, "parameters", signature.parameters);
    define_text(emitter, "arguments", signature.arguments);
    define_text(emitter, "unit", signature.unit);
    add_value_functions(emitter, signature.parameters);
}

/* Whether a plain function reads the value in its table, and not through a helper. */
static bool reads_values(const struct emitter *emitter)
{
    return emitter->values_share_rows ||
           (emitter->is_clear && !emitter->is_made_by_call && data_has_value_array(emitter));
}

static bool reads_entries(const struct emitter *emitter)
{
    return emitter->is_clear && !emitter->is_made_by_call;
}

/*
 * The name of the public function whose body is the lookup, or NULL if the lookup is private. A
 * tuned scan must inline it, and a file that has it for two types of unit cannot name it once.
 */
static const char *lookup_host(const struct emitter *emitter)
{
    const struct table *table = emitter->table;
    const struct settings *settings = &emitter->set->settings;
    const char *only = emitter->only_caller;
    const bool is_plain = emitter->is_clear && table->form == FORM_PICKED;
    if ((settings->cxx_namespace && !is_plain) || (emitter->is_constexpr && settings->is_utf16))
        return NULL;
    if (is_plain && string_equal(only, "value"))
        return emitter->values_share_rows || (reads_values(emitter) && !emitter->has_owners) ? only
                                                                                             : NULL;
    if (is_plain && string_equal(only, "find"))
        return reads_entries(emitter) && !emitter->has_owners ? only : NULL;
    if (positions_are_renumbered(settings))
        return NULL;
    if (is_plain && string_equal(only, "candidate"))
        return only;
    const bool is_inlined =
        functions_need(settings, NEEDS_WORD_END) && settings->goal == GOAL_SPEED;
    return functions_want_named(settings, "lookup") && !is_inlined ? "lookup" : NULL;
}

enum { WITH_COMMENT = true, BARE = false };

/* Prints a part of each function that is wanted. Unless `needs` is 0, it must have one of those. */
static void print_functions(struct emitter *emitter, const char *part, bool has_comment,
                            struct signature signature, unsigned needs)
{
    const char *host = string_equal(part, "definition") ? lookup_host(emitter) : NULL;
    size_t count = 0;
    define_signature_variables(emitter, signature);
    for (const struct function *function = functions; function->name; function++) {
        const char *template = string_format("api/%s.c", function->name);
        if (!functions_want(&emitter->set->settings, function) ||
            (needs && !(function->needs & needs)) || (host && string_equal(host, function->name)))
            continue;
        if (count++ > 0)
            template_add_blank_line(emitter->out);
        if (has_comment)
            template_render(emitter, template, NULL);
        template_render(emitter, template, part);
    }
}

static void print_declarations(struct emitter *emitter)
{
    print_functions(emitter, "declaration", WITH_COMMENT, own_signature(&emitter->set->settings),
                    0);
}

static void print_definitions(struct emitter *emitter)
{
    print_functions(emitter, "definition", BARE, own_signature(&emitter->set->settings), 0);
}

/* A static function has no declaration, so its comment goes with its definition. */
static void print_static_definitions(struct emitter *emitter)
{
    print_functions(emitter, "definition", WITH_COMMENT, own_signature(&emitter->set->settings), 0);
}

/*
 * A cast is not constexpr, so in such a file each function is written out again for char16_t. A null
 * pointer fits both types. To settle that, the second overload is a template, which loses a tie. Where
 * a template would not do, a third overload takes nullptr.
 */
static void print_unit_overloads(struct emitter *emitter)
{
    const bool takes_nullptr = emitter->is_constexpr || emitter->set->settings.is_constexpr;
    struct signature signature = signature_for(&emitter->set->settings, "char16_t");
    if (!emitter->is_constexpr)
        signature.arguments = "reinterpret_cast<const uint16_t *>(s), len";
    define_name(emitter, "overload_template", takes_nullptr ? "" : "template <typename = void>");
    print_functions(emitter, emitter->is_constexpr ? "definition" : "overload", BARE, signature,
                    TAKES_TEXT);
    if (takes_nullptr) {
        template_add_blank_line(emitter->out);
        print_functions(emitter, "overload", BARE,
                        (struct signature){"decltype(nullptr) s, size_t len",
                                           "static_cast<const uint16_t *>(s), len", NULL},
                        NEEDS_LENGTH);
    }
}

static void print_view_overloads(struct emitter *emitter)
{
    const bool is_utf16 = emitter->set->settings.is_utf16;
    print_functions(emitter, "overload", BARE,
                    (struct signature){is_utf16 ? "std::u16string_view s" : "std::string_view s",
                                       "s.data(), s.size()", NULL},
                    NEEDS_LENGTH);
}

static void define_data_variables(struct emitter *emitter)
{
    const struct settings *settings = &emitter->set->settings;
    const bool is_generic = values_are_generic(emitter), is_constexpr = api_is_generic(emitter);
    define_flag(emitter, "is_generic", is_constexpr);
    define_flag(emitter, "values_are_generic", is_generic);
    define_flag(emitter, "makes_classes", api_makes_classes(emitter));
    define_text(emitter, "plain_fields", plain_fields(emitter));
    define_name(emitter, "entry_noexcept",
                first_call_may_throw(emitter, false) ? ""
                : *plain_fields(emitter)             ? " noexcept(kw_fks_plain_entries)"
                                                     : "$noexcept");
    define_name(emitter, "for_type", is_constexpr ? "<T>" : "");
    define_name(emitter, "stored_type", is_constexpr ? "kw_fks_T" : "kw_fks_type");
    define_name(emitter, "stored_entry", is_constexpr ? "kw_fks_T" : "kw_entry");
    define_flag(emitter, "reads_values", reads_values(emitter));
    define_flag(emitter, "reads_entries", reads_entries(emitter));
    define_text(emitter, "value_type", data_value_type(settings));
    define_text(emitter, "value_reference",
                ctext_declare(data_value_type(settings), WITH_CONST, "&"));
    define_name(emitter, "value",
                emitter->values_share_rows ? "$keywords[i].value"
                : reads_values(emitter)    ? "$values[i]"
                                           : "$value_of(i)");
    define_name(emitter, "fallback",
                emitter->is_made_by_call ? "kw_fks_default()" : "kw_fks_default");
    define_name(emitter, "value_of",
                is_generic                      ? "*kw_fks_value<T>"
                : data_has_value_array(emitter) ? "*kw_fks_value"
                                                : "kw_fks_string");
    define_name(emitter, "record_of", is_constexpr ? "kw_fks_record<T>" : "kw_fks_record");
    define_name(emitter, "value_again", is_generic ? "kw_value<T>" : "kw_value");
    define_name(emitter, "find_again", is_constexpr ? "kw_find<T>" : "kw_find");
    define_name(emitter, "entry_type",
                is_constexpr              ? "T"
                : settings->cxx_namespace ? "kw_entry"
                                          : "struct kw_entry");
}

/* Gives the lookup the signature and the answers of the public function that it is. */
static void define_host_variables(struct emitter *emitter, const char *host, const char *linkage)
{
    define_name(emitter, "lookup_linkage", linkage);
    if (string_equal(host, "value")) {
        define_name(emitter, "lookup_function", "$value_function");
        define_name(emitter, "found", "$value");
        define_name(emitter, "missing", "$fallback");
    } else if (string_equal(host, "find")) {
        define_name(emitter, "lookup_function", "const $entry_type *kw_find($parameters)$noexcept");
        define_name(emitter, "found", "&$entries_name[i]");
        define_name(emitter, "missing", "FKS_NULL");
    } else {
        define_name(emitter, "lookup", string_format("kw_%s", host));
        define_name(emitter, "lookup_function", "int $lookup($parameters)$noexcept");
    }
}

void api_define(struct emitter *emitter, bool is_static)
{
    const struct settings *settings = &emitter->set->settings;
    const char *linkage = is_static ? "FKS_STATIC" : "";
    define_flag(emitter, "has_views", api_has_views(settings));
    define_flag(emitter, "has_unit_overloads",
                settings->is_utf16 && functions_need(settings, TAKES_TEXT));
    define_name(emitter, "linkage", linkage);
    if (lookup_host(emitter))
        define_host_variables(emitter, lookup_host(emitter), linkage);
    define_name(emitter, "overload_template", "");
    define_name(emitter, "overload_linkage", is_static ? linkage : "inline");
    define_text(emitter, "noexcept", settings->cxx_namespace ? " noexcept" : "");
    define_text(emitter, "units_name", settings->is_utf16 ? "units" : "bytes");
    define_signature_variables(emitter, own_signature(settings));
    define_data_variables(emitter);
    define_parts(emitter, "declarations", print_declarations);
    define_parts(emitter, "definitions", is_static ? print_static_definitions : print_definitions);
    define_parts(emitter, "unit_overloads", print_unit_overloads);
    define_parts(emitter, "view_overloads", print_view_overloads);
}
