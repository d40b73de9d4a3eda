#include "list/mentions.h"
#include "base/base.h"
#include "set/set.h"

void mentions_open(struct mentions *mentions, const struct settings *settings)
{
    *mentions = (struct mentions){.settings = settings};
    fks_dict_init(&mentions->dict, settings->seed);
}

void mentions_close(struct mentions *mentions)
{
    fks_dict_clear(&mentions->dict);
    mem_release(mentions->scratch.bytes);
}

static const struct text *identify(struct mentions *mentions, const char *text, size_t length)
{
    const struct settings *settings = mentions->settings;
    struct text *identity = &mentions->scratch;
    uint64_t number;
    identity->length = 0;
    if (settings->key_type != KEY_STRING &&
        !number_parse(text, length, settings->key_type, &number))
        text_number(identity, number, 0);
    else
        text_add(identity, text, length);
    for (size_t i = 0; settings->ignore_case && i < identity->length; i++)
        identity->bytes[i] = char_lower(identity->bytes[i]);
    return identity;
}

struct mention *mentions_add(struct mentions *mentions, const char *text, size_t length,
                             size_t index)
{
    const struct text *identity = identify(mentions, text, length);
    struct fks_dict_entry *entry;
    if (fks_dict_insert(&mentions->dict, identity->bytes, identity->length, &entry) ==
        FKS_DICT_NO_MEMORY)
        mem_exhausted();
    if (!entry->value) {
        struct mention *mention = mem_zeroed(1, sizeof *mention);
        mention->index = index;
        entry->value = mention;
    }
    return entry->value;
}

struct mention *mentions_find(struct mentions *mentions, const char *text, size_t length)
{
    const struct text *identity = identify(mentions, text, length);
    const struct fks_dict_entry *entry =
        fks_dict_find(&mentions->dict, identity->bytes, identity->length);
    return entry ? entry->value : NULL;
}
