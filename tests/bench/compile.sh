#!/bin/sh
# compile.sh COMPILER
# Turns what generate.sh left in the current directory into COMPILER.so, and prints the bytes that
# the table's smallest form adds to a program that only looks up.
# shellcheck disable=SC2086 # flags are lists of words
set -eu

cc=$1
flags="-w -I. $(cat flags)"
libraries=
[ ! -f libraries ] || libraries=$(cat libraries)
table=table.c
[ ! -f table.cc ] || table=table.cc
[ ! -f in_place.c ] || set -- "$@" in_place.c
shift
$cc $ALIGNED $flags -fPIC -fvisibility=hidden -I"$ROOT/examples/lexer" -I"$ROOT/examples/lexer/vendor" \
    -shared -o "$cc.so" "$ROOT/tests/bench/contender.c" $table "$@" $libraries

# linked ARG...: the size of a program whose main does nothing.
linked() {
    $cc -O2 $flags -ffunction-sections -fdata-sections -Wl,--gc-sections -o linked main.c "$@"
    size linked | awk 'NR == 2 { print $4 }'
}

echo 'int main(void) { return 0; }' >main.c
bare=$(linked)
set -- sized*.c
[ -f "$1" ] || set -- $table
for sized; do
    linked -Wl,-u,"$(cat entry)" "$sized" $libraries
done >sizes
echo $(($(sort -n sizes | head -n 1) - bare))
