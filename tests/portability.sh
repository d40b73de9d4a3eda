#!/bin/sh
# The same emitted bytes, under every compiler, standard and machine that the output promises.
# shellcheck disable=SC2086 # flags are lists of words
. tests/lib.sh
. tests/e2e/variants.sh

sets='hostile long int64-edges uint32-low'
shared=$WORK/sets
includes="-I$ROOT/runtime -I$ROOT/tests/api -I$shared"

generate() {
    mkdir -p "$shared/$1"
    cd "$shared/$1"
    if [ "$1" = long ]; then
        FAMILIES=carter-wegman LAYOUTS=fks make_tables "$1" 0
    else
        make_tables "$1" 0
    fi
    echo "$driver" >driver
    "$FKSGEN" "$ROOT/tests/api/records.yaml" -o ../operators.c
    "$FKSGEN-gperf" "$ROOT/tests/gperf/pic.gperf" --output-file=../gperf.c
}

# compiles COMPILER FLAG...
compiles() {
    for set in ${SETS:-$sets}; do
        "$@" $includes -I"$shared/$set" -c "$ROOT/tests/e2e/parts.c" -o parts.o
    done
}

# runs EMULATOR COMPILER FLAG...
runs() {
    emulator=$1 program=$PWD/program
    shift
    for set in $sets; do
        "$@" $includes -I"$shared/$set" "$(cat "$shared/$set/driver")" -o "$program"
        (cd "$shared/$set" && $emulator "$program")
    done
    "$@" $includes "$ROOT/tests/e2e/symbols.c" -o "$program"
    $emulator "$program"
    "$@" $includes -c "$shared/operators.c" "$shared/gperf.c"
}

is_freestanding() {
    compiles "$1" -std=c99 -O2 -ffreestanding $STRICT_C
    nm -u parts.o >undefined
    lacks undefined '^ *U [^_]'
}

too_big_for_avr() {
    "$FKSGEN" "$ROOT/examples/html-entities.yaml" -o table.c
    exits 1 avr-gcc -mmcu=atmega2560 -std=c99 $includes -c table.c
    contains err 'this keyword table is too large for the target'
}

for set in $sets; do
    check generate "$set"
done
for compiler in gcc clang; do
    for standard in c99 c11 c17 c2x; do
        check runs env $compiler -std=$standard $STRICT_C
    done
    check runs env $compiler -std=c99 -O3 -flto $STRICT_C
    check runs env $compiler -std=c99 -O2 -funsigned-char -DFKS_PORTABLE $STRICT_C
    check is_freestanding $compiler
    if [ "$(uname -m)" = x86_64 ]; then
        check runs env $compiler -std=c99 -O1 -march=native -masm=intel $STRICT_C
        SETS=hostile check compiles $compiler -std=c99 -O1 -mno-sse -mno-sse2 $STRICT_C
    fi
done
for compiler in g++ clang++; do
    for standard in c++11 c++14 c++17; do
        check runs env $compiler -x c++ -std=$standard $STRICT_CXX
    done
    check runs env $compiler -x c++ -std=c++20 -O2 $STRICT_CXX
done
check runs env tcc -std=c99 -Wall -Werror
check runs env tcc -std=c11 -Wall -Werror
check runs qemu-s390x s390x-linux-gnu-gcc -std=c99 -O2 -static $STRICT_C
check runs qemu-arm arm-linux-gnueabihf-gcc -std=c99 -O2 -static $STRICT_C
check runs qemu-aarch64 aarch64-linux-gnu-gcc -std=c99 -O2 -static $STRICT_C
check compiles x86_64-w64-mingw32-gcc -std=c99 -O2 $STRICT_C
SETS='hostile int64-edges uint32-low' check compiles avr-gcc -mmcu=atmega2560 -std=c99 -Os $STRICT_C
check avr-gcc -mmcu=atmega2560 -std=c99 -Os $STRICT_C $includes -c "$ROOT/tests/e2e/symbols.c"
check too_big_for_avr
finish
