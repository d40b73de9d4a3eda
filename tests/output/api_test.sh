#!/bin/sh
# The emitted API from a caller's side: each tests/api/NAME.c calls the table of NAME.yaml.
# shellcheck disable=SC2086 # flags are lists of words
. tests/lib.sh

api=$ROOT/tests/api
as_c="$CC -std=c99 $STRICT_C -I. -I$api"
# The callers pass NULL, which clang++ takes for a zero.
as_cxx="$CXX -x c++ -std=c++11 $STRICT_CXX -I. -I$api"
caller_cxx="$as_cxx -Wno-zero-as-null-pointer-constant"

# The table compiled in either language, and called from either.
through_a_header() {
    "$FKSGEN" "$api/$1.yaml" -o table.c --header table.h
    $as_c -I"$ROOT/runtime" $SANITIZE -c table.c -o table-c.o
    $as_cxx -I"$ROOT/runtime" -c table.c -o table-cxx.o
    $as_c -DTABLE='"table.h"' -c "$api/$1.c" -o caller-c.o
    $caller_cxx -DTABLE='"table.h"' -c "$api/$1.c" -o caller-cxx.o
    for pair in 'table-c.o caller-c.o' 'table-c.o caller-cxx.o' 'table-cxx.o caller-c.o'; do
        $CXX $SANITIZE $pair -o caller
        ./caller
    done
    ran table.c table.h
}

included() {
    "$FKSGEN" "$api/$1.yaml" --static --standalone -o table.c
    $as_c -O2 -DTABLE='"table.c"' "$api/$1.c" -o caller
    ./caller
    $caller_cxx -O2 -DTABLE='"table.c"' "$api/$1.c" -o caller
    ./caller
}

unused_static_parts_vanish() {
    "$FKSGEN" "$api/$1.yaml" --static --standalone -o table.c
    printf '#include "table.c"\nint main(void) { return 0; }\n' >main.c
    for compile in "$as_c" "$as_cxx"; do
        $compile -O0 -c main.c
        $compile -O2 -c main.c
        nm main.o | awk '{ print $NF }' >symbols
        holds symbols main
    done
}

lookup_alone_keeps_no_text() {
    "$FKSGEN" "$ROOT/examples/c11.yaml" --static --standalone -o table.c
    printf '#include "table.c"\nint f(const char *s, size_t n) { return c11_lookup(s, n); }\n' >f.c
    $CC -O2 -c f.c
    nm f.o >symbols
    contains symbols c11_fks_table
    lacks symbols 'c11_fks_(text|offsets)'
}

only_the_api_is_exported() {
    "$FKSGEN" "$api/records.yaml" --standalone -o table.c
    $as_c -c table.c
    nm -g --defined-only table.o | awk '{ print $NF }' | sort >symbols
    holds symbols op_entries op_find op_key op_key_length op_lookup op_lookup_padded op_value op_values
}

tables_share_a_unit() {
    "$FKSGEN" "$api/list.yaml" -o a.c
    "$FKSGEN" "$api/mapping.yaml" --standalone -o b.c --header b.h
    "$FKSGEN" "$api/records.yaml" --standalone --static -o c.c --header c.h
    printf '#include "%s"\n' b.h c.h a.c b.c c.c b.h >all.c
    $as_c -I"$ROOT/runtime" -DTABLE='"all.c"' "$api/records.c" -o caller
    ./caller
}

banner_leads_both_files() {
    "$FKSGEN" "$api/mapping.yaml" -o table.c --header table.h
    for file in table.c table.h; do
        head -n 4 $file >top
        holds top '/*' ' * SPDX-License-Identifier: MIT' ' *' ' * A comment ends with *\/ or ??\/'
    done
}

long_string_value() {
    text=$(printf '%05000d' 7)
    printf 'value_type: string\nkeywords: {a: "%s"}\n' "$text" >kw.yaml
    "$FKSGEN" kw.yaml --static --standalone -o table.c
    printf '#include "table.c"\n#include <stdio.h>\nint main(void) { puts(kw_value("a", 1)); }\n' >main.c
    $as_c main.c -o caller
    ./caller >printed
    holds printed "$text"
    ran table.c
}

for input in "$api"/*.yaml; do
    name=$(basename "$input" .yaml)
    check through_a_header "$name"
    check included "$name"
    check unused_static_parts_vanish "$name"
done
check lookup_alone_keeps_no_text
check only_the_api_is_exported
check tables_share_a_unit
check banner_leads_both_files
check long_string_value
finish
