/* An emitted table as the driver sees it, whatever its types are. */
#ifndef COMBINATIONS_SUBJECT_H
#define COMBINATIONS_SUBJECT_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

struct query {
    const char *s;
    size_t len;
    uint64_t number;
};

/* A byte from 0x80 becomes a unit from 0x100 or from 0x8000, whose low byte is ASCII. */
static inline uint16_t unit_of(unsigned char byte)
{
    const unsigned unit = byte < 0x80 ? byte : (byte % 2 ? 0x8000U : 0x100U) + byte % 0x80U;
    return unit & 0xffff;
}

/* A function that the table lacks is NULL, and a constant that it lacks is 0. */
struct subject {
    int64_t count, min_length, max_length, first_position, not_found, first_id, last_id;
    int (*lookup)(struct query query);
    int (*candidate)(struct query query);
    int (*lookup_padded)(const char *s, size_t len);
    struct query (*key)(int position);
    int (*value)(struct query query);
    int (*values)(size_t index);
    int (*value_at)(int position);
    int (*find)(struct query query); /* the record's rank: 0 for none, and -1 for a broken one */
    int (*find_at)(int position);
    int (*position_of)(int value);
    int (*lookup_str)(const char *s);
    size_t (*word_length)(const char *s, size_t len);
    int (*scan)(const char *s, size_t len, size_t *length);
    int (*scan_str)(const char *s, size_t *length);
    int (*scan_padded)(const char *s, size_t *length);
    int (*prefix)(const char *s, size_t len, size_t *length);
    int (*prefix_str)(const char *s, size_t *length);
};

/* Exits with 1 unless the table answers as a plain search of model_draw(number) does. */
void subject_check(uint32_t number, int side, const struct subject *table);

#ifdef __cplusplus
}
#endif

#endif
