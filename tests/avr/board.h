/* What a program needs to report from an ATmega under simavr, which prints the serial port's lines. */
#ifndef AVR_BOARD_H
#define AVR_BOARD_H

#include <avr/interrupt.h>
#include <avr/io.h>
#include <avr/pgmspace.h>
#include <avr/sleep.h>
#include <stdlib.h>

static inline void board_put(char c)
{
    UCSR0B = 1 << TXEN0;
    loop_until_bit_is_set(UCSR0A, UDRE0);
    UDR0 = (uint8_t)c;
}

/* Prints the line "name=number". */
static inline void board_report(const char *name, uint32_t number)
{
    char digits[sizeof "4294967295"];
    while (*name)
        board_put(*name++);
    board_put('=');
    for (const char *digit = ultoa(number, digits, 10); *digit; digit++)
        board_put(*digit);
    board_put('\n');
}

/* A sleep that nothing can interrupt ends the simulation. */
static inline void board_stop(void)
{
    cli();
    sleep_mode();
}

#endif
