#!/bin/sh
# Every combination of settings, compiled under the sanitizers and held to a linear search.
# shellcheck disable=SC2046,SC2086 # flags and keywords are lists of words
. tests/lib.sh
. tests/e2e/variants.sh

# The portable twins of the runtime's extensions, and the optimizer's view of each.
agrees_in_every_build() {
    make_tables "$1" 0
    run_driver $SANITIZE
    run_driver $SANITIZE -DFKS_PORTABLE
    run_driver -O2
    run_driver -O2 -DFKS_NO_VECTOR
    ! has clang || CC=clang run_driver -DFKS_PORTABLE
}

standalone_agrees() {
    FORM=--standalone agrees "$1"
}

drawn_agrees() {
    FORM='--level-one random' LAYOUTS=fks agrees "$1"
}

# common_start_agrees KIND KEYWORD...: the size form stores it once, unless the user can see the keys.
common_start_agrees() {
    kind=$1
    shift
    printf '%s\n' "$@" >words
    FORM='--functions lookup,lookup_padded' GOALS=size LAYOUTS=fks make_tables "$kind" 0 <words
    contains fks_carter_size_false.c _fks_common_start
    contains fks_carter_size_true.c _fks_common_start
    run_driver $SANITIZE -DWITHOUT_KEYS
}

# impostors_are_refused IGNORES_CASE KEYWORD...
# Whether an impostor could match depends on the draw, so this takes many.
impostors_are_refused() {
    ignores_case=$1
    shift
    printf '%s\n' "$@" >words
    "$BUILD/keysets" stdin 0 <words
    for seed in $(seq 0 15); do
        "$FKSGEN" keys.yaml --static --name "kw$seed" --seed "$seed" --ignore-case="$ignores_case" \
            -o "kw$seed.c"
        contains "kw$seed.c" "Level one is the key's length"
        echo "#include \"kw$seed.c\""
    done >tables.h
    echo "#define TABLES $(seq 0 15 | sed "s/.*/TABLE(kw&, KW&, $ignores_case)/" | tr '\n' ' ')" >>tables.h
    driver=$ROOT/tests/e2e/strings.c run_driver -include stdbool.h
}

cases_stay_apart() {
    printf '%s\n' end END End 'a keyword of 2o bytes' 'a keyword OF 2o bytes' >words
    exits 1 "$FKSGEN" --format words --ignore-case words
    contains err "duplicate keyword 'a keyword OF 2o bytes' on line 5"
    "$FKSGEN" --format words --static --name kw words -o kw.c
    cat >main.c <<'END'
#include "kw.c"
int main(void)
{
    for (int i = 0; i < 5; i++) {
        if (kw_lookup(kw_key(i), kw_key_length(i)) != i)
            return 1;
    }
    return kw_lookup("enD", 3) != -1;
}
END
    driver=main.c run_driver $SANITIZE
}

driver_notices_a_wrong_table() {
    LAYOUTS=fks make_tables one 0
    echo 79 >keys.hex
    $CC -I. -I"$ROOT/runtime" -o driver "$driver"
    exits 1 ./driver
}

for set in none one empty-string runs middles long; do
    check agrees $set
done
check agrees_in_every_build hostile
check agrees_in_every_build bytes
for set in none hostile middles int64-edges; do
    check standalone_agrees $set
done
check drawn_agrees hostile
check impostors_are_refused false auto break continue _Static_assert
check impostors_are_refused false 'if' i 'else' continue
check impostors_are_refused false 'for' 'do' 'while'
check impostors_are_refused true 'if' 'else' continues
# Under seed 0 the last two have the same x if it only blurs case, so that table folds it.
check impostors_are_refused true 'if' 'else' abcdxefgh abcdyefgh xbcdefghi ybcdefghi ynfwrpq glcmekc
check agrees int32-edges
check agrees random 0
check common_start_agrees middles
check common_start_agrees stdin 'At+"Command_' $(seq -f 'At+"Command_%g' 30) 'At+"COMMAND_x'
check common_start_agrees stdin $(seq -f "$(printf %070d 0)%g_and_enough_text_for_several_pages" 200)
check cases_stay_apart
check driver_notices_a_wrong_table
finish
