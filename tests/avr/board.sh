# shellcheck shell=sh
# An ATmega under simavr, for the programs that include board.h.

BOARD=atmega1284p

# simulate PROGRAM: prints the lines that it reported. One that crashes waits for a debugger.
simulate() {
    timeout 120 simavr -m $BOARD -f 16000000 "$1" 2>&1 | sed 's/.\[[0-9]*m//g' | grep -aoE '[a-z_]+=[0-9]+'
}

# flash_bytes FILE and ram_bytes FILE. An AVR copies its constants to RAM, unless they are progmem.
flash_bytes() {
    avr-size "$1" | awk 'NR == 2 { print $1 + $2 }'
}

ram_bytes() {
    avr-size "$1" | awk 'NR == 2 { print $2 + $3 }'
}
