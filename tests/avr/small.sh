# shellcheck shell=sh
# shellcheck disable=SC2086 # flags are lists of words
# The cases of portability.sh for `optimize: size` on microcontrollers.

avr_flags="-mmcu=$BOARD -Os -I. -I$ROOT/runtime"
avr_c="avr-gcc -std=c99 $avr_flags"
avr_cxx="avr-g++ -x c++ -std=c++11 $avr_flags"

# small_tables KIND FUNCTIONS OPTION...: KIND is one of keysets, or an example.
small_tables() {
    source=$1 functions=$2
    shift 2
    : >words
    if [ -f "$ROOT/examples/$source.yaml" ]; then
        example_words "$source" >words
        source=stdin
    fi
    FORM="--functions $functions $*" GOALS=${AVR_GOALS:-size} LAYOUTS=${LAYOUTS:-fks} make_tables "$source" 0 <words
    awk '{ printf "%d,", length($0) / 2; gsub(/../, "0x&,"); print }' keys.hex >keys.h
    defines=
    case $functions in *key*) defines=-DHAS_KEY ;; *prefix*) defines=-DHAS_PREFIX ;; esac
}

# ask_avr COMPILER FLAG...
ask_avr() {
    "$@" $defines -Wall -Wextra -Werror "$ROOT/tests/avr/answers.c" -o program
    simulate program >report
    grep -qx "keys=$(wc -l <keys.hex)" report
    grep -q '^probes=[1-9]' report
}

answers_on_avr() {
    small_tables "$@"
    for compiler in "$avr_c" "$avr_cxx"; do
        ask_avr $compiler
        grep -qx wrong=0 report || fail "$compiler: $(cat report)"
    done
}

avr_driver_notices_a_pointer_into_flash() {
    FAMILIES=carter-wegman CASES=false small_tables c11 lookup,key
    sed 's/_fks_text\[\]/& __attribute__((__progmem__))/' fks_carter_size_false.c >spoilt
    mv spoilt fks_carter_size_false.c
    ask_avr $avr_c
    grep -q '^wrong=[1-9]' report
}

# answers_in_far_flash SET FUNCTIONS BYTES LINKER_FLAG...: on an ATmega2560, after that many bytes of
# other tables. The driver's own keys are then in RAM, since it reads only near flash.
answers_in_far_flash() {
    FAMILIES=carter-wegman LAYOUTS=fks small_tables "$1" "$2"
    printf '.section .progmem.filler, "a"\n.zero %d\n' "$3" >filler.s
    shift 3
    BOARD=atmega2560
    ask_avr avr-gcc -std=c99 -mmcu=$BOARD -Os -I. -I"$ROOT/runtime" -DKEYS_IN_RAM filler.s "$@"
    grep -qx wrong=0 report || fail "$(cat report)"
    avr-nm program | awk '/_fks_(table|rows)$/ && $1 >= "00010000" && $1 < "00800000"' | grep .
}

# clang has neither gcc's progmem nor its constraints, so it gets the plain C.
clang_needs_no_extension() {
    "$FKSGEN" "$ROOT/examples/c11.yaml" --name kw --optimize size --functions lookup -o table.c
    clang-19 --target=avr -mmcu=$BOARD -Os -ffreestanding $STRICT_C -I"$ROOT/runtime" -c table.c
    printf '%s\n' '#include "board.h"' 'int kw_lookup(const char *, size_t);' \
        'int main(void) { board_report("goto", kw_lookup("goto", 4) + 1); board_report("go", kw_lookup("go", 2) + 1); board_stop(); }' >main.c
    $avr_c -I"$ROOT/tests/avr" main.c table.o -o program
    simulate program >report
    holds report goto=15 go=0
}

features_on_avr() {
    "$FKSGEN" - --name kw --static --optimize size --functions lookup,value -o table.c <<'YAML'
value_type: int
keywords:
  - {key: asm, value: 10, when: defined(WITH_ASM)}
  - {key: if, value: 20}
  - {key: inline, value: 30, aliases: [__inline]}
YAML
    printf '%s\n' 'struct entry { const char *name; int number; };' %% if,1 if,2 else,3 |
        "$FKSGEN-gperf" -tCID --ignore-case --optimize=size --output-file=gperf.c
    for compiler in "$avr_c" "$avr_cxx"; do
        $compiler -Wall -Wextra -Werror "$ROOT/tests/avr/features.c" -o program
        simulate program >report
        holds report alias=2 value=30 absent=1 entry=3
    done
}

# avr_ram COMPILER FLAG...: the bytes of RAM in a program that has all of table.c.
avr_ram() {
    echo 'int main(void) { return 0; }' >main.c
    "$@" main.c table.c -o program
    ram_bytes program
}

# needs_no_ram EXAMPLE OPTION...
needs_no_ram() {
    input=$ROOT/examples/$1.yaml
    shift
    "$FKSGEN" "$input" --optimize size --functions lookup "$@" -o table.c
    [ "$(avr_ram $avr_c $STRICT_C)" -eq 0 ]
    [ "$(avr_ram $avr_cxx $STRICT_CXX)" -eq 0 ]
    [ "$(avr_ram $avr_c -DFKS_PORTABLE)" -gt 0 ]
}

# is_self_contained COMPILER FLAG...: table.c divides nothing, calls nothing and has no wide product.
is_self_contained() {
    "$@" -std=c99 -Os -ffreestanding $STRICT_C -S table.c
    "$@" -c table.s
    nm -u table.o >undefined
    lacks undefined '^ *U '
    lacks table.s '^\s([su]div|[su]mull|[su]mlal)'
}

cortex='-mthumb -mcpu=cortex-m4 -mfloat-abi=soft -fno-pic'

# suits_small_machines EXAMPLE OPTION...
suits_small_machines() {
    input=$ROOT/examples/$1.yaml
    shift
    "$FKSGEN" "$input" --standalone --optimize size --functions lookup "$@" -o table.c
    is_self_contained arm-linux-gnueabihf-gcc $cortex
    is_self_contained clang --target=thumbv7em-none-eabi -fno-unwind-tables $cortex
    is_self_contained avr-gcc -mmcu=$BOARD
}

the_default_needs_wide_products() {
    "$FKSGEN" "$ROOT/examples/c11.yaml" --standalone --functions lookup -o table.c
    arm-linux-gnueabihf-gcc $cortex -Os -ffreestanding -S table.c
    grep -qE '^\s[su]m(ull|lal)' table.s
}

check_small_machines() {
    LAYOUTS='fks flat' check answers_on_avr hostile lookup
    check answers_on_avr hostile lookup,prefix --standalone --level-one random
    FAMILIES=carter-wegman check answers_on_avr middles lookup # which all start alike
    check answers_on_avr c11 lookup,key --standalone
    FAMILIES=carter-wegman check answers_on_avr syscalls lookup
    check answers_on_avr int64-edges lookup
    LAYOUTS='fks direct' check answers_on_avr uint32-low lookup,key
    AVR_GOALS='speed size clarity' LAYOUTS=direct check answers_on_avr uint32-low lookup # equal tables
    check avr_driver_notices_a_pointer_into_flash
    check answers_in_far_flash c11 lookup,prefix 72000
    check answers_in_far_flash c11 lookup 64900 # the tables lie on both sides of 64 KB
    check answers_in_far_flash int64-edges lookup 140000
    check clang_needs_no_extension
    check features_on_avr
    check needs_no_ram c11
    check needs_no_ram sql --standalone --level-one random
    check needs_no_ram syscalls --ignore-case --standalone
    check needs_no_ram ports --standalone
    for example in c11 sql html-entities ports; do
        check suits_small_machines $example
    done
    check suits_small_machines c11 --family multiply-shift --layout flat
    check the_default_needs_wide_products
}
