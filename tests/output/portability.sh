#!/bin/sh
# The same emitted bytes, under every compiler, standard and machine that the output promises.
# shellcheck disable=SC2086 # flags are lists of words
. tests/lib.sh
. tests/e2e/variants.sh
. tests/e2e/scan_tables.sh
. tests/e2e/unit_sets.sh
. tests/e2e/inlining.sh
. tests/avr/board.sh
. tests/avr/small.sh

# A set whose name ends in + is generated with --standalone.
sets='hostile hostile+ long+ int64-edges uint32-low+'
# The form for clarity needs a C library, so it has sets of its own.
clear_sets='clear-hostile clear-int64-edges'
GOALS='speed size'
# The padded lookup compares 8, 16 or 32 bytes at once, and more in a loop.
padded_sets='padded-8 padded-16 padded-32 padded-70'
unit_sets='units-wide units-middles units-windows'
shared=$WORK/sets
includes="-I$ROOT/runtime -I$ROOT/tests/api -I$shared"

padded_keys() {
    scan_keywords | awk -v longest="$1" 'length <= longest'
}

generate() {
    mkdir -p "$shared/$1"
    cd "$shared/$1"
    FORM=
    [ "$1" = "${1%+}" ] || FORM=--standalone
    case $1 in
    padded-*)
        padded_keys "${1#*-}" | FORM='--standalone --functions lookup_padded,key' \
            FAMILIES=carter-wegman LAYOUTS=fks GOALS=speed make_tables stdin 0
        for table in fks_*.c; do
            contains "$table" _fks_lookup_padded
        done
        driver=$ROOT/tests/e2e/strings.c
        ;;
    clear-*) FAMILIES=carter-wegman GOALS=clarity make_tables "${1#*-}" 0 ;;
    units-*) GOALS='' FORM=--standalone FAMILIES=carter-wegman make_unit_tables "${1#*-}" ;;
    long*) FAMILIES=carter-wegman LAYOUTS=fks make_tables "${1%+}" 0 ;;
    *) make_tables "${1%+}" 0 ;;
    esac
    echo "$driver" >driver
    "$FKSGEN" "$ROOT/tests/api/records.yaml" -o ../operators.c
    "$FKSGEN-gperf" "$ROOT/tests/gperf/pic.gperf" --output-file=../gperf.c
}

# Tables that are compiled whole: every function, in both forms, and gperf's stand-in.
generate_whole() {
    mkdir -p "$shared/whole"
    cd "$shared/whole"
    bison --defines=../parser.h -o ../parser.c "$ROOT/examples/compiler/parser.y"
    sed -n '/^ *enum yytokentype/,/};/p' ../parser.h >parser.h
    functions=lookup,lookup_padded,key,lookup_str,scan,scan_padded,prefix,scan_str,prefix_str,word_length
    for option in --seed=0 --standalone; do
        for table in tests/api/records tests/api/zero tests/api/nothing examples/ports; do
            "$FKSGEN" "$ROOT/$table.yaml" $option -o "${table##*/}$option.c"
        done
        "$FKSGEN" "$ROOT/examples/compiler/tokens.yaml" $option -o "tokens$option.c"
        "$FKSGEN" "$ROOT/examples/sql.yaml" --functions $functions $option -o "sql$option.c"
    done
    for goal in speed size; do
        echo '{value_type: int, word_start: [a-z, _], keywords: {if: 1, continue: 2, _Static_assert: 3}}' |
            "$FKSGEN" - --name kw --standalone --ignore-case --optimize $goal \
                --functions scan,prefix_str,value_at -o "lexer-$goal.c"
    done
    "$FKSGEN" "$ROOT/examples/syscalls.yaml" --functions scan -o padded.c
    printf '%s\n' '%{' 'const char *in_word_set(const char *, __SIZE_TYPE__);' '%}' %% 'if' continue |
        "$FKSGEN-gperf" -C --ignore-case --output-file=bare.c
    cd ..
    make_scan_tables
}

# compiles COMPILER FLAG...
compiles() {
    for set in ${SETS:-$sets}; do
        "$@" $includes -I"$shared/$set" -c "$ROOT/tests/e2e/parts.c" -o parts.o
    done
}

compiles_all() {
    compiles "$@"
    for table in "$shared"/whole/*.c; do
        "$@" $includes -c "$table" -o whole.o
    done
}

# scans EMULATOR COMPILER FLAG...
scans() {
    emulator=$1
    shift
    "$@" $includes "$ROOT/tests/e2e/scan.c" -o program
    $emulator ./program
}

scans_with_neon() {
    aarch64-linux-gnu-gcc -O2 -S -o code $includes "$shared/whole/sql--standalone.c"
    grep -q 'v[0-9]*\.16b' code
}

# Any other compiler for Windows loads through memcpy. Here tcc plays that part.
loads_as_on_windows() {
    { printf '#include <%s.h>\n' stdint stdio stdlib string && echo '#define _WIN32'; } >windows.h
    tcc -E -include windows.h "$shared/hostile+/fks_carter_speed_false.c" | grep -q 'memcpy *( *& *n'
    drives 'hostile+ padded-16' env tcc -std=c99 -Wall -Werror -include "$PWD/windows.h"
}

# In this mode an absolute path may be taken for an option, unless it follows --.
clang_cl() {
    flags=
    while [ "$1" != -c ]; do
        flags="$flags $1"
        shift
    done
    clang --driver-mode=cl $flags /c /Foclang-cl.obj -- "$2"
}

clang_cl_gets_the_extensions() {
    for table in sql--seed=0 sql--standalone; do
        clang --driver-mode=cl /O2 /W4 /WX -Xclang -ffreestanding $includes /c /Facode.s /Fotable.obj -- "$shared/whole/$table.c"
        grep -q pmovmskb code.s
        grep -q '#APP' code.s
    done
}

arm64ec_gets_its_own_code() {
    for table in "$shared"/whole/*.c; do
        clang-19 --target=arm64ec-w64-mingw32 -ffreestanding -O2 $STRICT_C $includes -c "$table" -o whole.o
    done
}

scans_with_wasm_vectors() {
    clang --target=wasm32 -msimd128 -ffreestanding -O2 $STRICT_C -S -o code "$shared/whole/sql--standalone.c"
    grep -q i8x16.bitmask code
}

# A kernel has types of its own, such as a uint64_t that is no size_t, and no vector registers.
in_a_kernel() {
    cat >types.h <<'END'
#define NULL ((void *)0)
typedef unsigned long size_t;
typedef signed char int8_t;
typedef unsigned char uint8_t;
typedef short int16_t;
typedef unsigned short uint16_t;
typedef int int32_t;
typedef unsigned uint32_t;
typedef long long int64_t;
typedef unsigned long long uint64_t;
END
    compiles_all "$1" -std=gnu11 -O2 -nostdinc -mgeneral-regs-only -DFKS_NO_INCLUDES -include types.h \
        $STRICT_C
}

# Every length, with padding that was never written.
padding_may_be_uninitialized() {
    for set in ${SETS:-hostile hostile+ $padded_sets}; do
        clang -std=c99 "$@" -fsanitize=memory -DFRESH_PADDING $includes -I"$shared/$set" \
            "$ROOT/tests/e2e/strings.c" -o program
        (program=$PWD/program && cd "$shared/$set" && "$program")
    done
    old=$ROOT/tests/fixtures/format-1/strings
    clang -std=c99 "$@" -fsanitize=memory -DFRESH_PADDING -I"$old" $includes "$ROOT/tests/e2e/strings.c" -o program
    (program=$PWD/program && cd "$old" && "$program")
}

# A guarded load must not look like one past the end of a short array. Kernels name types s8 and s16.
suits_embedded_code() {
    echo '[abcdefghi, abcdefghijklmnopqrs]' | "$FKSGEN" - --name kw --static --standalone -o table.c
    cat >main.c <<'END'
typedef signed char s8;
typedef short s16;
#include "table.c"
int f(size_t n);
int f(size_t n) { static const char text[3] = {1, 2, 3}; return kw_lookup(text, n); }
END
    aarch64-linux-gnu-gcc -O2 $STRICT_C -c main.c
}

ebcdic_is_refused() {
    for table in sql--seed=0 sql--standalone bare; do
        exits 1 gcc -fexec-charset=IBM1047 $includes -c "$shared/whole/$table.c"
        contains err needs_ASCII
    done
    gcc -fexec-charset=IBM1047 $includes -c "$shared/whole/ports--standalone.c"
}

# drives SETS EMULATOR COMPILER FLAG...
drives() {
    driven=$1 emulator=$2 program=$PWD/program
    shift 2
    for set in $driven; do
        "$@" $includes -I"$shared/$set" "$(cat "$shared/$set/driver")" -o "$program"
        (cd "$shared/$set" && $emulator "$program")
    done
}

# runs EMULATOR COMPILER FLAG...
runs() {
    drives "$sets $clear_sets" "$@"
    shift
    "$@" $includes "$ROOT/tests/e2e/symbols.c" -o "$program"
    $emulator "$program"
    "$@" $includes -c "$shared/operators.c" "$shared/gperf.c"
}

# lexes EMULATOR COMPILER FLAG...: the padded lookup, whatever its padding holds, and the scans.
lexes() {
    drives "$padded_sets" "$@"
    scans "$@"
}

# C promises 63 levels of #if, and tcc has few more.
conditions_do_not_nest() {
    {
        printf '%s\n' 'value_type: int' 'default: -1' 'fields: [{name: twice, type: int}]' keywords:
        seq 0 79 | awk '{ printf "  - {key: k%d, value: %d, twice: %d, when: WANTS(%d)}\n", $1, $1, 2 * $1, $1 }'
    } | "$FKSGEN" - --name kw --standalone -o table.c
    for wanted in 1 0 'n % 3' 'n == 79'; do
        tcc -Wall -Werror "-DWANTS(n)=($wanted)" -I. "$ROOT/tests/e2e/conditions.c" -o program
        ./program
    done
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

for set in $sets $clear_sets $padded_sets $unit_sets; do
    check generate "$set"
done
check generate_whole
for compiler in gcc clang; do
    for standard in c99 c11 c17 c2x; do
        check runs env $compiler -std=$standard $STRICT_C
    done
    check runs env $compiler -std=c99 -O3 -flto $STRICT_C
    check runs env $compiler -std=c99 -O2 -funsigned-char -DFKS_PORTABLE $STRICT_C
    check is_freestanding $compiler
    check compiles_all $compiler -std=c99 -ffreestanding -nostdinc \
        -isystem "$($compiler -print-file-name=include)" $STRICT_C
    check in_a_kernel $compiler
    if runs_on x86_64; then
        check runs env $compiler -std=c99 -O1 -march=native -masm=intel $STRICT_C
        SETS=hostile check compiles $compiler -std=c99 -O1 -mno-sse -mno-sse2 $STRICT_C
    fi
done
for compiler in g++ clang++; do
    check compiles_all $compiler -x c++ -std=c++98 -Wall -Wextra -Wshadow -Werror
    check compiles_all $compiler -x c++ -std=c++11 $STRICT_CXX
    for standard in c++11 c++14 c++17; do
        check runs env $compiler -x c++ -std=$standard $STRICT_CXX
    done
    check runs env $compiler -x c++ -std=c++20 -O2 $STRICT_CXX
done
check compiles_all g++ -x c++ -O2 -Wuseless-cast -Werror
check compiles_all arm-linux-gnueabihf-gcc -O2 $STRICT_C
check compiles_all clang_cl /W4 /WX -Xclang -ffreestanding
check compiles_all clang -O2 -flax-vector-conversions=none $STRICT_C
check scans env clang -std=c99 -O2 -flax-vector-conversions=none $STRICT_C
check padding_may_be_uninitialized -O0
check padding_may_be_uninitialized -O2
SETS=$padded_sets check padding_may_be_uninitialized -O2 -DFKS_PORTABLE
check ebcdic_is_refused
check suits_embedded_code
check conditions_do_not_nest
check lexes env tcc -std=c99 -Wall -Werror
check lexes qemu-arm arm-linux-gnueabihf-gcc -std=c99 -O2 -static $STRICT_C
check lexes qemu-s390x s390x-linux-gnu-gcc -std=c99 -O2 -static $STRICT_C
check lexes qemu-aarch64 aarch64-linux-gnu-gcc -std=c99 -O2 -static $STRICT_C
check scans_with_neon
check drives "$unit_sets" qemu-s390x s390x-linux-gnu-gcc -std=c99 -O2 -static $STRICT_C
check drives "$unit_sets" qemu-arm arm-linux-gnueabihf-gcc -std=c99 -O2 -static $STRICT_C
check drives units-wide env tcc -std=c99 -Wall -Werror
check loads_as_on_windows
check clang_cl_gets_the_extensions
check arm64ec_gets_its_own_code
check scans_with_wasm_vectors
check runs env tcc -std=c99 -Wall -Werror
check runs env tcc -std=c11 -Wall -Werror
check runs qemu-s390x s390x-linux-gnu-gcc -std=c99 -O2 -static $STRICT_C
check runs qemu-arm arm-linux-gnueabihf-gcc -std=c99 -O2 -static $STRICT_C
check runs qemu-aarch64 aarch64-linux-gnu-gcc -std=c99 -O2 -static $STRICT_C
check compiles x86_64-w64-mingw32-gcc -std=c99 -O2 $STRICT_C
SETS='hostile hostile+ int64-edges uint32-low+' check compiles avr-gcc -mmcu=atmega2560 -std=c99 -Os $STRICT_C
check avr-gcc -mmcu=atmega2560 -std=c99 -Os $STRICT_C $includes -c "$ROOT/tests/e2e/symbols.c"
check too_big_for_avr
check_small_machines
check_inlining
finish
