# shellcheck shell=sh
# shellcheck disable=SC2086 # flags are lists of words
# Generates one key set under many settings, into one translation unit, and runs its driver.

# Why these settings must be refused for a set of this kind and size, if they must.
refusal() {
    case $key_type,$ignore_case in *int*,true) echo 'integer keys have no case' && return ;; esac
    case $layout,$family,$optimize,$key_type,$kind in
    classic,*,size,*) echo 'cannot optimize for size' ;;
    direct,*,string,*) echo 'needs integer keys' ;;
    direct,multiply-shift,*) echo 'has no family' ;;
    direct,*-edges | direct,*-many) echo 'needs dense keys' ;;
    flat,*) [ "$(wc -l <keys.hex)" -lt 1500 ] || echo 'use layout fks' ;;
    esac
}

add_variant() {
    name=${layout}_${family%-*}_${optimize}_$ignore_case
    reason=$(refusal)
    set -- "$FKSGEN" keys.yaml --static ${FORM:-} --name "$name" --seed "$seed" --layout "$layout" \
        --family "$family" --optimize "$optimize" --ignore-case="$ignore_case" -o "$name.c"
    if [ -n "$reason" ]; then
        exits 1 "$@"
        contains err "$reason"
        return
    fi
    exits 0 "$@"
    echo "#include \"$name.c\"" >>tables.h
    case ${FORM:-} in *'functions lookup_padded'*) echo "#define ${name}_lookup NULL" >>tables.h ;; esac
    tables="$tables TABLE($name, $(echo "$name" | tr '[:lower:]' '[:upper:]'), $ignore_case)"
}

# make_tables KIND SEED: writes keys.hex and tables.h, and sets $driver. $LAYOUTS, $FAMILIES, $GOALS
# and $CASES narrow the settings, and $FORM adds options.
make_tables() {
    kind=$1 seed=$2 key_type=string driver=$ROOT/tests/e2e/strings.c tables=
    "$BUILD/keysets" "$kind" "$seed"
    printf '#ifndef FKS_NO_INCLUDES\n#include <stdbool.h>\n#endif\n' >tables.h
    case $kind in *int*)
        key_type=${kind%-*} driver=$ROOT/tests/e2e/integers.c
        echo "#define KEY_TYPE ${key_type}_t" >>tables.h
        ;;
    esac
    for layout in ${LAYOUTS:-fks flat classic direct}; do
        for family in ${FAMILIES:-carter-wegman multiply-shift}; do
            for optimize in ${GOALS:-speed size clarity}; do
                for ignore_case in ${CASES:-false true}; do
                    add_variant
                done
            done
        done
    done
    echo "#define TABLES$tables" >>tables.h
    [ -r "$driver" ]
}

# run_driver FLAG...
run_driver() {
    $CC -std=c99 $STRICT_C -I. -I"$ROOT/runtime" "$@" -o driver "$driver"
    ./driver
    ran ./*.c
}

agrees() {
    make_tables "$1" "${2:-0}"
    run_driver $SANITIZE
}

# letters_and_neighbours LENGTH: a run of each, the longest of that length.
letters_and_neighbours() {
    awk -v n="$1" 'BEGIN { for (i = 1; i <= 6; i++) {
        for (j = i; j <= n; j++) printf "%s", substr("{`[@za", i, 1)
        print ""
    } }'
}
