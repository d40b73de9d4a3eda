#!/bin/sh
# Files that earlier releases read or wrote, in tests/fixtures, which are never regenerated.
# shellcheck disable=SC2086 # flags are lists of words
. tests/lib.sh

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

for format in "$ROOT"/tests/fixtures/format-*; do
    check old_tables_answer "$format/strings"
    check old_tables_answer "$format/integers"
    check old_caller_works "$format/records"
done
finish
