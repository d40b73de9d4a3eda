#!/bin/sh
# compile.sh BUILD
# Turns what generate.sh left in the current directory into BUILD.so, and prints the bytes that the
# table's smallest form adds to a program that only looks up. A build is a compiler and the flags
# for the table. The timed loops around it are always optimized.
# shellcheck disable=SC2086 # flags are lists of words
set -eu

build=$1 cc=$1 special='' here=$ROOT/tests/bench
case $build in
*-portable*) cc=${build%%-*} special='-DFKS_PORTABLE -fstack-protector-strong' ;;
*-inlined) cc=${build%%-*} ;;
*-bytewise) cc=${build%%-*} ;;
unoptimized) cc=gcc special=-O0 ;;
wasm) cc='clang --target=wasm32-wasi' ;;
wasm-simd) cc='clang --target=wasm32-wasi -msimd128' ;;
esac
flags="-w -I. $(cat flags)"
lexer=$ROOT/examples/lexer
libraries=
[ ! -f libraries ] || libraries=$(cat libraries)
table=table.c
[ ! -f table.cc ] || table=table.cc
shared='-fPIC -fvisibility=hidden'
case $build in wasm*) shared= ;; esac

set --
sources="$table in_place.c"
case $build in *-inlined)
    sources=in_place.c
    set -- $special -DINLINED -include static.c
    ;;
esac
case $build in *-bytewise) sources="$sources $here/bytewise.c" ;; esac
for source in $sources; do
    [ -f "$source" ] || continue
    $cc $ALIGNED $special $flags $shared -c "$source" -o "${source##*/}.o"
    set -- "$@" "${source##*/}.o"
done
set -- $ALIGNED $flags $shared -I"$lexer" -I"$lexer/vendor" -o "$build.so" "$here/contender.c" "$@"
if [ -z "$shared" ]; then
    $cc -Dlexer_next=contender_lexer_next "$@" ../../runner.wasm.o
else
    $cc -shared "$@" $libraries
fi
case $build in gcc | clang) ;; *) echo 0 && exit ;; esac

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
