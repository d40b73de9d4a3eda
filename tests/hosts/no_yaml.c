/* Stands in for the YAML reader, so that the rest links where libyaml and libcyaml are missing. */
#include "read/private.h"

bool yaml_read_document(struct keyset *set, struct source *source)
{
    (void)set;
    source_error(source, 0, "this test build reads no YAML");
    return false;
}
