#!/bin/sh
# Files that earlier releases read or wrote, in tests/fixtures, which are never regenerated.
# shellcheck disable=SC2086 # flags are lists of words
. tests/lib.sh
. tests/e2e/variants.sh
. tests/e2e/scan_tables.sh

# old_tables_answer FOLDER: against today's runtime, before and after a fresh standalone table.
old_tables_answer() {
    cp "$1/keys.hex" .
    "$FKSGEN" "$1/keys.yaml" --name fresh --static --standalone -o fresh.c
    for order in "$1/tables.h fresh.c" "fresh.c $1/tables.h"; do
        printf '#include "%s"\n' $order >tables.h
        printf '#define OLD_TABLES %s\n' "$(sed -n 's/^#define TABLES //p' "$1/tables.h")" >>tables.h
        printf '#undef TABLES\n#define TABLES OLD_TABLES TABLE(fresh, FRESH, 0)\n' >>tables.h
        $CC -std=c99 $STRICT_C $SANITIZE -I. -I"$ROOT/runtime" "$ROOT/tests/e2e/${1##*/}.c" -o driver
        ./driver
    done
}

# The old caller works with the old table, and with a fresh one from the old input.
old_caller_works() {
    cp "$1/caller.c" "$1/old.c" "$1/old.h" .
    for _ in old fresh; do
        $CC -std=c99 $STRICT_C -I"$ROOT/runtime" caller.c old.c -o caller
        ./caller
        "$FKSGEN" "$1/keys.yaml" -o old.c --header old.h
    done
}

# fresh_tables_suit_the_first_runtime SET OPTIONS: whoever regenerates may keep the fks.h that they vendored.
fresh_tables_suit_the_first_runtime() {
    FORM=$2 make_tables "$1" 0
    $CC -std=c99 $STRICT_C -I. -I"$first_runtime" "$driver" -o driver
    ./driver
}

additions_suit_the_first_runtime() {
    make_scan_tables
    $CC -std=c99 $STRICT_C -I. -I"$first_runtime" "$ROOT/tests/e2e/scan.c" -o driver
    ./driver
}

# release_still_works FOLDER: its caller passes with its own files, and with fresh ones from its inputs.
release_still_works() {
    cp "$1"/* .
    for _ in old fresh; do
        for configuration in -UWITH_ASM -DWITH_ASM=3; do
            $CC -std=c99 $STRICT_C $configuration -I"$ROOT/runtime" caller.c tokens.c -o caller
            ./caller
        done
        if [ -f caller.cc ]; then
            $CXX -std=c++17 $STRICT_CXX caller.cc spaced.cc -o caller
            ./caller
        fi
        sh generate.sh
    done
}

first_runtime=$ROOT/tests/fixtures/runtime-1.0.0
check fresh_tables_suit_the_first_runtime hostile ''
check fresh_tables_suit_the_first_runtime middles '--level-one random'
check fresh_tables_suit_the_first_runtime int64-edges ''
check additions_suit_the_first_runtime
for release in "$ROOT"/tests/fixtures/release-*; do
    check release_still_works "$release"
done
for format in "$ROOT"/tests/fixtures/format-*; do
    check old_tables_answer "$format/strings"
    check old_tables_answer "$format/integers"
    check old_caller_works "$format/records"
done
finish
