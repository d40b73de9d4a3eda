#!/bin/sh
# The output compiles beside other people's macros, and under the warnings that they turn on.
# shellcheck disable=SC2086 # flags are lists of words
. tests/lib.sh

# Writes one table of each kind into tables/, with headers, where the public constants belong.
generate() {
    mkdir "$WORK/tables"
    cd "$WORK/tables"
    number=0
    while read -r example options; do
        number=$((number + 1))
        "$FKSGEN" "$ROOT/$example.yaml" --standalone $options -o t$number.c --header t$number.h
    done <<END
examples/c11
examples/c11 --functions scan,scan_padded,prefix,word_length --ignore-case
examples/c11 --functions scan_str,lookup_str --level-one random
examples/c11 --layout flat --family multiply-shift
examples/c11 --layout classic
examples/c11 --optimize size --functions lookup,scan,prefix
examples/c11 --optimize clarity
examples/c11 --key-type utf16 --ignore-case --functions scan
examples/syscalls --functions lookup_padded
examples/html-entities --functions lookup,value_at
examples/ports
examples/ports --optimize size
examples/operators
END
    seq 5000 | "$FKSGEN" - --format words --standalone --functions lookup -o large.c --header large.h
}

# each_table COMPILER FLAG...
each_table() {
    "$@" -fsyntax-only "$WORK"/tables/*.c
}

# Qt's keywords, and what <windows.h> and its kin define in lower case.
macros_of_frameworks() {
    printf '#define %s @\n' slots signals emit foreach forever min max near far small hyper interface \
        pascal cdecl >macros.h
    printf '#include <%s.h>\n' stddef stdint limits string | cat - macros.h >first.h
    each_table $CC -include first.h
    example_words c11 | "$FKSGEN-gperf" "$@" >gperf.c
    $CC -include first.h -fsyntax-only gperf.c
}

# ARM64EC claims to be x86-64. Here that is true, so the table can also be run.
arm64ec_gets_no_x86() {
    for table in "$WORK"/tables/t[12].c; do
        $CC -E "$table" | grep -E 'cmov|ia32'
        $CC -E -D__arm64ec__ "$table" >expanded
        lacks expanded 'cmov|ia32'
    done
    $CC -E -D__arm64ec__ "$ROOT/runtime/fks.h" >expanded
    lacks expanded 'cmov|vector_size'
}

# Microsoft's /W4 warns of a digit after an octal escape, and of an aggregate that is no constant.
suits_microsoft() {
    printf '%s\n' 'value_type: string' 'keywords: {é12: é3}' >kw.yaml
    for options in '' '--functions scan,value_at' '--optimize clarity'; do
        "$FKSGEN" kw.yaml --standalone $options -o kw.c 2>warnings
        contains kw.c '"\303\251\061\062'
        lacks kw.c '[^\\]\\[0-7]{3}[0-9]'
    done
    echo é1 | "$FKSGEN-gperf" -P >gperf.c
    lacks gperf.c '\\[0-7]{3}[0-9]'
    for table in "$WORK"/tables/*.c; do
        $CC -DFKS_PORTABLE -std=gnu89 -Wpedantic -fsyntax-only "$table" 2>&1 || :
    done >warnings
    grep -q 'C9[09]' warnings
    lacks warnings 'not computable at load time'
}

long_strings_draw_no_suspicion() {
    long=$(printf '%0100d' 1) huge=$(printf '%04100d' 2)
    printf '%s\n' 'value_type: string' "keywords: {a: x, b: y, c: '$long', d: z}" >values.yaml
    echo "[a, b, '$huge']" >keys.yaml
    "$FKSGEN" values.yaml --standalone -o values.c
    "$FKSGEN" values.yaml --standalone --functions value_at -o strings.c
    "$FKSGEN" keys.yaml --standalone -o keys.c
    printf '%s\n' a b "$long" d | "$FKSGEN-gperf" >gperf.c
    clang -Wall -Wextra -Werror -fsyntax-only values.c strings.c keys.c gperf.c
}

# The warning stays on for the code that follows.
short_rows_are_quiet() {
    printf '%s\n' 'struct kw { const char *name; int a, b; };' %% 'if, 1' else >k.gperf
    for option in -t -tG; do
        "$FKSGEN-gperf" $option k.gperf >table.c
        "$@" -Wall -Wextra -Werror -fsyntax-only table.c
        echo 'struct kw own = {"x", 1};' >>table.c
        exits 1 "$@" -Wall -Wextra -Werror -fsyntax-only table.c
    done
}

check generate
check macros_of_frameworks
check macros_of_frameworks --optimize=size
check each_table $CC -Wunused-macros -Wdeclaration-after-statement -Werror
check each_table $CC -DFKS_PORTABLE -Wunused-macros -Wunused-const-variable -Werror
! runs_on x86_64 || check arm64ec_gets_no_x86
check suits_microsoft
check short_rows_are_quiet $CC
if has clang; then
    for flag in -UFKS_PORTABLE -DFKS_PORTABLE; do
        check each_table clang $flag -Wall -Wcomma -Wunused-macros -Wused-but-marked-unused -Werror
    done
    check long_strings_draw_no_suspicion
    check short_rows_are_quiet clang++ -xc++
fi
finish
