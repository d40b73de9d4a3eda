/* A table as its user thinks of it. The same number always draws the same one. */
#ifndef COMBINATIONS_MODEL_H
#define COMBINATIONS_MODEL_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { FIRST_PLAIN = 1002, MOST_SPELLINGS = 8192, MOST_BYTES = 300, DEFAULT_VALUE = -5 };

enum function {
    LOOKUP,
    LOOKUP_PADDED,
    KEY,
    VALUE,
    FIND,
    VALUE_AT,
    FIND_AT,
    POSITION_OF,
    CANDIDATE,
    LOOKUP_STR,
    WORD_LENGTH,
    SCAN,
    SCAN_STR,
    SCAN_PADDED,
    PREFIX,
    PREFIX_STR,
    FUNCTION_COUNT
};
enum key_type { STRING, UINT32, UINT64, INT32, INT64 };
enum value_type { NO_VALUE, INT_VALUE, STRING_VALUE, STRUCT_VALUE };
enum layout { FKS, FLAT, CLASSIC, DIRECT };
enum goal { SPEED, SIZE, CLARITY };
enum word { DEFAULT_WORD, LOWER_WORD, WIDE_WORD };

/* Each table is compiled with SIDE as 0 and as 1. */
enum condition { ALWAYS, ON_SIDE_0, ON_SIDE_1 };

struct spelling {
    char bytes[MOST_BYTES + 1];
    size_t length;
    uint64_t number; /* a signed key is extended to 64 bits */
    size_t keyword;
};

struct keyword {
    size_t first_spelling, spelling_count; /* the main one, and then the aliases */
    enum condition condition;
    bool omits_value; /* the others' value is their index plus 1, as is each one's field `rank` */
};

struct model {
    enum key_type key_type;
    enum value_type value_type;
    enum layout layout;
    enum word word;
    enum goal goal;
    bool is_utf16, lists_headers; /* 16-bit text here is the bytes, each made a unit by unit_of */
    bool hides_arrays, is_constexpr; /* the second counts once the table is given a namespace */
    bool multiply_shift, random_level_one, ignore_case;
    bool has_word_start, has_whole_words, names_first_position, names_not_found;
    bool has_default, has_fields, has_enum, has_header, is_static, is_standalone;
    bool has_first_position, has_not_found, lists_functions, functions[FUNCTION_COUNT];
    int64_t first_position, not_found;
    size_t keyword_count, spelling_count;
    struct keyword keywords[MOST_SPELLINGS];
    struct spelling spellings[MOST_SPELLINGS];
};

/* The result lasts until the next call. Table 1, and every hundredth after it, is large. From table
 * 1,002 on, all are plain, since that form has the most variants. */
const struct model *model_draw(uint32_t number);

/* Whether some function reads `word`. */
bool model_has_words(const struct model *model);

/* The key that these bits make when they are converted to the model's key type. */
uint64_t model_narrow(const struct model *model, uint64_t bits);

bool model_starts_with(const struct model *model, const char *s, size_t len,
                       const struct spelling *spelling);

/* The spelling as the input has it, which for 16-bit text is the UTF-8 of its units. */
struct written {
    char bytes[3 * MOST_BYTES + 1];
    size_t length;
};
struct written model_write(const struct model *model, const struct spelling *spelling);

/* A search from first to last, which ignores conditions. NULL if there is no such spelling. */
const struct spelling *model_search(const struct model *model, const char *s, size_t len,
                                    uint64_t number);

#endif
