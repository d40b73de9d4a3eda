#!/bin/sh
# The formatter and the linters on all code, and both compilers' warnings as errors.
# Templates are not C until they are filled in, so they are checked through what is emitted.
# shellcheck disable=SC2046,SC2086 # flags and file names are lists of words
. tests/lib.sh
. tests/e2e/scan_tables.sh
. tests/e2e/inlining.sh

made=$WORK/made
sources=$(find gen tests/unit tests/fuzz tests/hosts tests/e2e/keysets.c tests/e2e/failing_malloc.c \
    -name '*.c' | sort)

tidy() {
    files=$1
    shift
    cd "$ROOT"
    printf '%s\n' $files | xargs -P2 -I{} clang-tidy --quiet --config-file=.clang-tidy {} -- "$@"
}

formatting() {
    cd "$ROOT"
    clang-format --dry-run -Werror $(find gen runtime tests examples \( -name fixtures -o -name vendor \) \
        -prune -o \( -name '*.[ch]' -o -name '*.cc' \) -print)
}

scripts() {
    cd "$ROOT"
    shellcheck -x .ci/run $(find gen tests -name '*.sh')
}

types() {
    cd "$ROOT"
    for source in $sources; do
        $1 $FLAGS $WARNINGS -Werror -O2 -c "$source" -o "$WORK/$1.o"
    done
}

# Some toolchains declare only what Windows 7 has, unless a file asks for more.
for_an_old_windows() {
    x86_64-w64-mingw32-gcc -std=c11 -I"$ROOT/gen" $WARNINGS -Werror -D_WIN32_WINNT=0x0601 \
        -c "$ROOT/gen/base/host_windows.c"
}

# What the examples, the drivers and the benchmark include.
generate() {
    mkdir "$made"
    cd "$made"
    for table in c11 sql operators html-entities; do
        "$FKSGEN" "$ROOT/examples/$table.yaml" -o $table.c --header $table.h
    done
    "$FKSGEN" "$ROOT/examples/plain/pp.yaml" -o pp.c --header pp.h
    for layout in fks flat classic; do
        "$FKSGEN" "$ROOT/examples/cpp20.yaml" --layout $layout --optimize speed -o $layout.c
    done
    "$FKSGEN" "$ROOT/examples/syscalls.yaml" --optimize size --ignore-case -o packed.c
    "$FKSGEN" "$ROOT/examples/ports.yaml" --static --name kw -o table.c
    "$FKSGEN" "$ROOT/examples/c11.yaml" --static --name word -o word.c
    echo '#include "word.c"' >tables.h
    echo '#define TABLES TABLE(word, WORD, 0)' >>tables.h
    mkdir integers gperf
    printf '#include "../table.c"\n#define KEY_TYPE uint32_t\n#define TABLES TABLE(kw, KW, 0)\n' >integers/tables.h
    "$FKSGEN-gperf" -t "$ROOT/tests/gperf/struct.gperf" --output-file=gperf/table.c
    : >gperf/prelude.h
    printf '#include "c11.h"\n#define LOOKUP c11_lookup\n' >adapter.h
    echo '{"if", 2, 0},' >words.h
}

api_caller() {
    "$FKSGEN" "$ROOT/tests/api/$1.yaml" -o table.c --header table.h
    tidy "tests/api/$1.c" -I"$PWD" -Itests/api -DTABLE='"table.h"'
}

scan_driver() {
    make_scan_tables
    tidy tests/e2e/scan.c -I"$PWD" -Iruntime
}

inlined_callers() {
    write_inlined LOOKUP "$long_keywords"
    tidy tests/e2e/small_buffers.c -I"$PWD" -Iruntime -DLOOKUP -DSIZE=12
}

conditions() {
    echo '{value_type: int, fields: [{name: twice, type: int}], keywords: [{key: k0, value: 0, twice: 0}]}' |
        "$FKSGEN" - --name kw --standalone -o table.c
    tidy tests/e2e/conditions.c -I"$PWD" '-DWANTS(n)=((n) == 0)'
}

units_driver() {
    echo '[if, else]' | "$FKSGEN" - --name kw --key-type utf16 --static --standalone -o table.c
    printf '#include "table.c" // NOLINT\n#define TABLES TABLE(kw, KW, 0)\n' >tables.h
    tidy tests/e2e/units.c -I"$PWD"
}

avr_programs() {
    printf '%s\n' 'value_type: int' 'keywords: {if: 1}' |
        "$FKSGEN" - --name kw --static --standalone --optimize size -o table.c
    printf '%s\n' 'struct entry { const char *name; int number; };' %% if,1 |
        "$FKSGEN-gperf" -tCI --optimize=size --output-file=gperf.c
    printf '#include "table.c" // NOLINT\n#define TABLES TABLE(kw, KW, 0)\n' >tables.h
    echo "2, 'i', 'f'," >keys.h
    echo '"if", "of",' >stream.h
    tidy "$(echo "$ROOT"/tests/avr/*.c)" --target=avr -mmcu=atmega1284p -nostdlibinc \
        -isystem /usr/lib/avr/include -I"$PWD" -DHAS_KEY
}

# The adapter is seen through the file that includes it after each table.
combinations() {
    $CC "$ROOT/tests/combinations/inputs.c" "$ROOT/tests/combinations/model.c" -o inputs
    ./inputs 2 7 | while read -r table options; do
        "$FKSGEN" "$table.yaml" -o "$table.c" $options
    done
    sed 's,\.c"$,& // NOLINT(bugprone-suspicious-include),' subjects.c >adapted.c
    tidy "$PWD/adapted.c $(echo "$ROOT"/tests/combinations/*.c)" \
        -Itests/combinations -Iruntime -DSIDE=1 -I"$PWD"
}

near_misses() {
    echo if | "$FKSGEN-gperf" >table.c
    echo '"if",' >words.h
    tidy tests/gperf/near_misses.c -isystem "$PWD" -DCOMPARE=memcmp
}

recipes() {
    for input in "$ROOT"/examples/recipes/*.yaml; do
        "$FKSGEN" --standalone --static "$input" -o "$(basename "$input" .yaml).inc"
    done
    tidy "$(echo "$ROOT"/examples/recipes/*.c)" -isystem "$PWD" -I"$ROOT/examples/recipes"
}

compiler_example() {
    "$FKSGEN" "$ROOT/examples/compiler/tokens.yaml" -o tokens.c --header tokens.h
    bison --defines=parser.h -o parser.c "$ROOT/examples/compiler/parser.y"
    tidy 'examples/compiler/lexer.c examples/compiler/main.c' -isystem "$PWD" -Iexamples/compiler
}

cxx_example() {
    "$FKSGEN" "$ROOT/examples/cxx/keywords.yaml" -o keywords.cc --header keywords.h
    "$FKSGEN" "$ROOT/examples/cxx/keywords.yaml" --key-type utf16 --name kw16 \
        -o keywords16.cc --header keywords16.h
    for compiler in g++ clang++; do
        $compiler -std=c++17 $STRICT_CXX -I. -fsyntax-only "$ROOT/examples/cxx/main.cc"
    done
    tidy examples/cxx/main.cc -std=c++17 -I"$PWD"
}

generated="-Iruntime -I$made -Iexamples/plain"
lexer="-Iexamples/lexer -Iexamples/lexer/vendor"
bench="$generated $lexer -D_XOPEN_SOURCE=700 -DIGNORES_CASE=0"

check formatting
check scripts
check types gcc
check types clang
check tidy "$sources" $FLAGS
check tidy gen/base/host_windows.c --target=x86_64-w64-mingw32 -std=c11 -Igen
check for_an_old_windows
check generate
check tidy "$made/operators.c $made/pp.c $made/fks.c $made/flat.c $made/classic.c $made/packed.c" $generated
check tidy "$(echo examples/*.c examples/plain/*.c examples/lexer/*.c)" $generated $lexer
check tidy 'tests/e2e/strings.c tests/e2e/audit.c tests/e2e/parts.c tests/e2e/symbols.c' \
    $generated -DSKEW=0 -DLEVELS=2
check tidy tests/e2e/integers.c -I$made/integers $generated
check tidy tests/gperf/caller.c -I$made/gperf
check near_misses
check tidy "$(echo tests/bench/*.c tests/bench/peers/*)" $bench -DINTERN=intern_ours
check scan_driver
check inlined_callers
check conditions
check units_driver
check avr_programs
check combinations
check recipes
check compiler_example
check cxx_example
for caller in tests/api/*.c; do
    check api_caller "$(basename "$caller" .c)"
done
finish
