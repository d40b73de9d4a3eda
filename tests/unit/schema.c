/* The JSON Schema names the same settings and choices as the generator. */
#include "read/private.h"
#include "set/set.h"
#include "unit.h"

#include <yaml.h>

static yaml_document_t schema;

static const char *text_of(int index)
{
    const yaml_node_t *node = yaml_document_get_node(&schema, index);
    ck_assert(node->type == YAML_SCALAR_NODE);
    return (const char *)node->data.scalar.value;
}

static const yaml_node_t *member(const yaml_node_t *mapping, const char *name)
{
    ck_assert(mapping && mapping->type == YAML_MAPPING_NODE);
    for (const yaml_node_pair_t *pair = mapping->data.mapping.pairs.start;
         pair < mapping->data.mapping.pairs.top; pair++) {
        if (string_equal(text_of(pair->key), name))
            return yaml_document_get_node(&schema, pair->value);
    }
    return NULL;
}

static const yaml_node_t *expect_properties(const yaml_node_t *object, const char *const *names)
{
    const yaml_node_t *properties = member(object, "properties");
    ptrdiff_t count = 0;
    for (; names[count]; count++)
        ck_assert_msg(member(properties, names[count]), "the schema lacks %s", names[count]);
    ck_assert_int_eq(properties->data.mapping.pairs.top - properties->data.mapping.pairs.start,
                     count);
    return properties;
}

static void expect_choices(const yaml_node_t *list, const char *const *choices)
{
    ck_assert(!list == !choices);
    if (!list || !choices)
        return;
    for (const yaml_node_item_t *item = list->data.sequence.items.start;
         item < list->data.sequence.items.top; item++)
        ck_assert_pstr_eq(text_of(*item), *choices++);
    ck_assert_ptr_null(*choices);
}

START_TEST(schema_is_in_step_with_the_settings)
{
    yaml_parser_t parser;
    FILE *file = fopen("gen/share/fksgen.schema.json", "r");
    ck_assert(file && yaml_parser_initialize(&parser));
    yaml_parser_set_input_file(&parser, file);
    ck_assert(yaml_parser_load(&parser, &schema));
    const yaml_node_t *definitions = member(yaml_document_get_root_node(&schema), "definitions");
    const yaml_node_t *settings =
        expect_properties(member(definitions, "settings"), settings_names());
    for (enum setting_id id = 0; id < SETTING_COUNT; id++)
        expect_choices(member(member(settings, setting_table[id].name), "enum"),
                       setting_table[id].choices);
    expect_choices(member(member(member(settings, "functions"), "items"), "enum"),
                   functions_names());
    expect_properties(member(member(settings, "fields"), "items"), field_part_names);
    expect_properties(member(settings, "keywords_from"), keywords_from_names);
    yaml_document_delete(&schema);
    yaml_parser_delete(&parser);
    fclose(file);
}
END_TEST

void add_schema_tests(TCase *tests)
{
    tcase_add_test(tests, schema_is_in_step_with_the_settings);
}
