#!/bin/sh
# compile.sh COMPILER
# Turns what generate.sh left in the current directory into COMPILER.so, and prints the bytes of
# code and data in the table's own object file.
# shellcheck disable=SC2086 # flags are lists of words
set -eu

cc=$1
flags="-O2 -fPIC -fvisibility=hidden -w -I. -I$ROOT/runtime $(cat flags)"
table=table.c
[ ! -f table.cc ] || table=table.cc
$cc $flags -c $table -o table.o
objects=table.o sized=table.o
if [ -f in_place.c ]; then
    $cc $flags -c in_place.c
    objects="$objects in_place.o"
fi
if [ -f sized.c ]; then
    $cc $flags -c sized.c
    sized=sized.o
fi
libraries=
[ ! -f libraries ] || libraries=$(cat libraries)
$cc $flags -I"$ROOT/examples/lexer" -I"$ROOT/examples/lexer/vendor" -shared -o "$cc.so" \
    "$ROOT/tests/bench/contender.c" $objects $libraries
size $sized | awk 'NR == 2 { print $4 }'
