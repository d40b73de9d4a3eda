/* The Check suites, one a file, and what they share. */
#ifndef UNIT_UNIT_H
#define UNIT_UNIT_H

#include "set/set.h"

#include <check.h>

void add_base_tests(TCase *tests);
void add_c_tests(TCase *tests);
void add_runtime_tests(TCase *tests);
void add_input_tests(TCase *tests);
void add_schema_tests(TCase *tests);
void add_table_tests(TCase *tests);
void add_emit_tests(TCase *tests);
void add_template_tests(TCase *tests);
void add_gperf_tests(TCase *tests);
void add_family_tests(TCase *tests);
void add_expectation_tests(TCase *tests);
void add_dictionary_tests(TCase *tests);

struct source *source_of(const char *text);

/* The set of an input that must be sound. */
struct keyset *keyset_of(const char *yaml);

/* `count` keys "w0", "w1"... under these settings. */
struct keyset *numbered_keyset(const char *settings, size_t count);

#endif
