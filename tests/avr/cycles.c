/*
 * Counts the cycles of a lookup in another object file, over the words of stream.h: first the
 * keywords, and then as many other words. The call and the return count, as they do in a program.
 */
#include "board.h"

#include <string.h>

#ifdef GPERF
const char *in_word_set(const char *s, size_t len);
#define FINDS(s, len) (in_word_set(s, len) != NULL)
#else
int kw_lookup(const char *s, size_t len);
#define FINDS(s, len) (kw_lookup(s, len) >= 0)
#endif

static const char words[][40] PROGMEM = {
#include "stream.h"
};

enum { COUNT = sizeof words / sizeof *words, KEYWORDS = COUNT / 2 };

static volatile uint8_t found;

static __attribute__((noinline)) uint16_t cycles_of(const char *s, size_t len)
{
    TCNT1 = 0;
    found = FINDS(s, len);
    return TCNT1;
}

int main(void)
{
    uint32_t hits = 0, misses = 0, wrong = 0;
    TCCR1B = 1 << CS10; /* timer 1 counts every cycle */
    for (size_t i = 0; i < COUNT; i++) {
        char word[sizeof *words];
        strcpy_P(word, words[i]);
        *(i < KEYWORDS ? &hits : &misses) += cycles_of(word, strlen(word));
        wrong += found != (i < KEYWORDS);
    }
    board_report("hit", (hits + KEYWORDS / 2) / KEYWORDS);
    board_report("miss", (misses + KEYWORDS / 2) / KEYWORDS);
    board_report("wrong", wrong);
    board_stop();
    return 0;
}
