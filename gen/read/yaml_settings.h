/*
 * libcyaml loads the settings, by schema. It keeps no places and cannot describe the keywords, so
 * the walk over the events goes first, checks each setting's shape, and leaves this outline.
 */
#ifndef READ_YAML_SETTINGS_H
#define READ_YAML_SETTINGS_H

#include "base/base.h"
#include "set/set.h"

enum field_part { PART_NAME, PART_TYPE, PART_DEFAULT, PART_COUNT };

extern const char *const field_part_names[PART_COUNT + 1];

struct outline {
    size_t item_places[SETTING_COUNT][LIMIT_ITEMS];
    size_t field_places[LIMIT_FIELDS][PART_COUNT];
    bool has_null_default[LIMIT_FIELDS];
};

/* `document` is the source without the entries of `keywords`. */
void yaml_load_settings(struct settings *settings, struct source *source,
                        const struct text *document, const struct outline *outline);

#endif
