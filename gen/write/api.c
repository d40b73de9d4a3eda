#include "c/ctext.h"
#include "c/type.h"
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

bool api_copies_class(const struct settings *settings)
{
    return settings->cxx_namespace && functions_need(settings, NEEDS_VALUES) &&
           type_may_be_class(settings->value_type);
}

bool api_has_views(const struct settings *settings)
{
    return settings->cxx_namespace && settings->key_type == KEY_STRING &&
           functions_need(settings, NEEDS_LENGTH);
}

static bool values_are_generic(const struct emitter *emitter)
{
    return emitter->is_constexpr && data_has_value_array(&emitter->set->settings);
}

static const char *noexcept_if(struct emitter *emitter, const char *constant)
{
    return string_format(" noexcept(%s)", template_name(emitter, constant));
}

/* A type such as a pointer to a function goes around the name, so these are made whole. */
static void add_value_functions(struct emitter *emitter, const char *parameters)
{
    const struct settings *settings = &emitter->set->settings;
    const bool is_generic = values_are_generic(emitter), is_class = api_copies_class(settings);
    const char *type = data_value_type(settings), *result = is_generic ? "T" : type;
    const char *plain = settings->cxx_namespace ? " noexcept" : "";
    const bool gives_values =
        functions_want_named(settings, "value") || functions_want_named(settings, "value_at");
    const char *copies =
        is_class && gives_values ? noexcept_if(emitter, "kw_fks_nothrow_copy") : plain;
    const char *compares = is_class && functions_need(settings, NEEDS_EQUALITY)
                               ? noexcept_if(emitter, "kw_fks_nothrow_equal")
                               : plain;
    const char *value = is_class ? ctext_declare(type, WITH_CONST, "&value")
                                 : ctext_declare(type, WITHOUT_CONST, "value");
    gap_text(emitter, "value_function",
             ctext_declare(result, WITHOUT_CONST,
                           string_format("%s_value(%s)%s", settings->name, parameters, copies)));
    gap_text(emitter, "value_at_function",
             ctext_declare(result, WITHOUT_CONST,
                           string_format("%s_value_at(int position)%s", settings->name, copies)));
    gap_text(emitter, "position_of_function",
             string_format("int %s_position_of(%s)%s", settings->name, value, compares));
}

static void add_signature_gaps(struct emitter *emitter, struct signature signature)
{
    gap_text(emitter, "parameters", signature.parameters);
    gap_text(emitter, "arguments", signature.arguments);
    gap_text(emitter, "unit", signature.unit);
    add_value_functions(emitter, signature.parameters);
}

/* Prints a part of each function that is wanted. Unless `needs` is 0, it must have one of those. */
static void print_functions(struct emitter *emitter, const char *part, struct signature signature,
                            unsigned needs)
{
    const size_t gap_count = emitter->gap_count;
    size_t count = 0;
    add_signature_gaps(emitter, signature);
    if (part && string_equal(part, "definition")) { /* which may not repeat a template's default */
        gap_name(emitter, "value_is", "");
        gap_name(emitter, "entry_is", "");
    }
    for (const struct function *function = functions; function->name; function++) {
        if (functions_want(&emitter->set->settings, function) &&
            (!needs || function->needs & needs)) {
            if (count++ > 0)
                template_add_blank_line(emitter->out);
            template_render(emitter, string_format("api/%s.c", function->name), part);
        }
    }
    emitter->gap_count = gap_count;
}

static void print_declarations(struct emitter *emitter)
{
    print_functions(emitter, NULL, own_signature(&emitter->set->settings), 0);
}

static void print_definitions(struct emitter *emitter)
{
    print_functions(emitter, "definition", own_signature(&emitter->set->settings), 0);
}

/* A cast is not constexpr, so there each function is written out again for char16_t. */
static void print_unit_overloads(struct emitter *emitter)
{
    struct signature signature = signature_for(&emitter->set->settings, "char16_t");
    if (emitter->is_constexpr) {
        print_functions(emitter, NULL, signature, TAKES_TEXT);
        template_add_blank_line(emitter->out);
        print_functions(emitter, "definition", signature, TAKES_TEXT);
    } else {
        signature.arguments = "reinterpret_cast<const uint16_t *>(s), len";
        print_functions(emitter, "overload", signature, TAKES_TEXT);
    }
}

static void print_view_overloads(struct emitter *emitter)
{
    const bool is_utf16 = emitter->set->settings.is_utf16;
    print_functions(emitter, "overload",
                    (struct signature){is_utf16 ? "std::u16string_view s" : "std::string_view s",
                                       "s.data(), s.size()", NULL},
                    NEEDS_LENGTH);
}

/* In a constexpr file, a function that gives the user's data is a template in its type. */
static void add_data_gaps(struct emitter *emitter)
{
    const struct settings *settings = &emitter->set->settings;
    const bool is_generic = values_are_generic(emitter), is_constexpr = emitter->is_constexpr;
    gap_flag(emitter, "values_are_generic", is_generic);
    gap_flag(emitter, "copies_class", api_copies_class(settings));
    gap_text(emitter, "value_type", data_value_type(settings));
    gap_text(emitter, "value_reference", ctext_declare(data_value_type(settings), WITH_CONST, "&"));
    gap_name(emitter, "value_is", " = kw_fks_type");
    gap_name(emitter, "entry_is", " = kw_entry");
    gap_name(emitter, "value_of",
             is_generic                       ? "*kw_fks_value<T>"
             : data_has_value_array(settings) ? "*kw_fks_value"
                                              : "kw_fks_string");
    gap_name(emitter, "record_of", is_constexpr ? "kw_fks_record<T>" : "kw_fks_record");
    gap_name(emitter, "value_again", is_generic ? "kw_value<T>" : "kw_value");
    gap_name(emitter, "find_again", is_constexpr ? "kw_find<T>" : "kw_find");
    gap_name(emitter, "entry_type",
             is_constexpr              ? "T"
             : settings->cxx_namespace ? "kw_entry"
                                       : "struct kw_entry");
}

/* The lookup is kw_lookup itself, unless that must differ from it, or a scan should inline it. */
static bool lookup_is_public(const struct settings *settings)
{
    const bool is_inlined =
        functions_need(settings, NEEDS_WORD_END) && settings->goal == GOAL_SPEED;
    return functions_want_named(settings, "lookup") && !is_inlined &&
           !positions_are_renumbered(settings) && !settings->cxx_namespace;
}

void api_add_gaps(struct emitter *emitter, bool is_static)
{
    const struct settings *settings = &emitter->set->settings;
    const char *linkage = is_static ? "FKS_STATIC" : "";
    gap_flag(emitter, "lookup_is_public", lookup_is_public(settings));
    gap_flag(emitter, "has_views", api_has_views(settings));
    gap_flag(emitter, "has_unit_overloads",
             settings->is_utf16 && functions_need(settings, TAKES_TEXT));
    gap_name(emitter, "linkage", linkage);
    if (lookup_is_public(settings)) {
        gap_name(emitter, "lookup", "kw_lookup");
        gap_name(emitter, "lookup_linkage", linkage);
    }
    gap_name(emitter, "overload_linkage", is_static ? linkage : "inline");
    gap_text(emitter, "noexcept", settings->cxx_namespace ? " noexcept" : "");
    gap_text(emitter, "units_name", settings->is_utf16 ? "units" : "bytes");
    add_signature_gaps(emitter, own_signature(settings));
    add_data_gaps(emitter);
    gap_parts(emitter, "declarations", print_declarations);
    gap_parts(emitter, "definitions", print_definitions);
    gap_parts(emitter, "unit_overloads", print_unit_overloads);
    gap_parts(emitter, "view_overloads", print_view_overloads);
}
