#!/bin/sh
# fks_dict.h beside the last release's and Abseil's, interning the names of the source.
# shellcheck disable=SC2046,SC2086 # flags are lists of words
set -eu

here=$ROOT/tests/bench
lexer=$ROOT/examples/lexer
old_runtime=${RELEASED%/build/*}/runtime

echo
echo '| Compiler | Dictionary | Names | Entries | ns a name | Time over ours | Bytes an entry |'
echo '| --- | --- | ---: | ---: | ---: | ---: | ---: |'
for compiler in ${BENCH_COMPILERS:-gcc clang}; do
    third=
    $compiler $ALIGNED -I"$ROOT/runtime" -DINTERN=intern_ours -c "$here/intern.c" -o ours.o
    if [ -d "$old_runtime" ]; then
        $compiler $ALIGNED -I"$old_runtime" -DINTERN=intern_released -c "$here/intern.c" -o released.o
        third='-DHAS_RELEASED released.o'
    fi
    $compiler $ALIGNED -DNDEBUG -c "$here/peers/abseil_intern.cc" -o abseil.o
    $compiler -O2 -I"$lexer" -I"$lexer/vendor" -o interning "$here/dictionary.c" "$here/workload.c" \
        "$lexer/lexer.c" "$lexer/vendor/keywords.c" ours.o $third abseil.o \
        $(pkg-config --libs absl_flat_hash_map) -lstdc++
    ./interning cpp20.txt source "$compiler"
done
