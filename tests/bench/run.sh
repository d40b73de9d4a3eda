#!/bin/sh
# The benchmark. Prints its report, and leaves it in $BUILD/bench with the raw results and a chart.
# The argument `quick` and the BENCH_ variables below narrow a run.
set -eu

ROOT=$PWD
: "${BENCH_RELEASE:=6e55af2}" # the commit of the release to compare with
RELEASED=$BUILD/release-$BENCH_RELEASE/build/fksgen
ALIGNED='-O2 -falign-functions=64 -falign-loops=32' # or a lexer's time swings with its addresses
export ROOT FKSGEN RELEASED ALIGNED
here=$ROOT/tests/bench
work=$BUILD/bench
tuned='c11 cpp20 sql syscalls html-entities errno relocations locales'
untuned='python pascal java capabilities pthread words-200 sysconf input-keys'
tiny='http json weekdays'
if [ "${1:-}" = quick ]; then # the figures of the README
    : "${BENCH_SETS:=$untuned}" "${BENCH_BUILDS=gcc-portable clang-portable}" "${BENCH_EXTRAS=lines}"
    : "${BENCH_CONTENDERS:=fksgen padded limit size clarity clarity-shift gperf gperf-l re2c abseil}"
fi
: "${BENCH_SETS:=$untuned $tuned $tiny words-10k words-100k}"
: "${BENCH_COMPILERS:=gcc clang}"
# These other builds run on the sets not tuned on.
: "${BENCH_BUILDS=gcc-inlined clang-inlined gcc-portable clang-portable gcc-portable-inlined clang-portable-inlined gcc-bytewise clang-bytewise unoptimized wasm wasm-simd}"
: "${BENCH_CONTENDERS:=$(awk '!/^#/ { print $1; if ($3 == "old") print "old-" $1 }' "$here/contenders.txt")}"
: "${BENCH_LIMIT:=20}" # seconds for a contender to generate, and again to compile
: "${BENCH_MEMORY:=4}" # gigabytes of address space for the same
: "${BENCH_EXTRAS=machines dictionary scale insert lines prefix}" # the further scripts to run

# The release is built from the project's history.
if [ ! -x "$RELEASED" ]; then
    folder=${RELEASED%/build/*}
    mkdir -p "$folder"
    if git archive -o "$folder/tar" "$BENCH_RELEASE"; then
        (cd "$folder" && tar -xf tar && MAKEFLAGS='' make -s BUILD=build >&2)
    else
        echo 'bench: this checkout has no history, so the last release is left out' >&2
    fi
fi

rm -rf "$work"
mkdir -p "$work"
cd "$work"
sh "$here/sets.sh"
lexer=$ROOT/examples/lexer
set -- -O2 -I"$lexer" -I"$lexer/vendor" "$here/runner.c" "$here/workload.c" "$lexer/lexer.c" \
    "$lexer/vendor/keywords.c"
cc "$@" -o runner -ldl
case $BENCH_BUILDS in *wasm*) clang --target=wasm32-wasi "$@" -nostdlib -Wl,-r -o runner.wasm.o ;; esac

# under_node MODULE ARG...: Node 20 can crash in a fast call to WASI once the memory has grown.
under_node() {
    node --no-warnings --no-liftoff --no-turbo-fast-api-calls --experimental-wasi-unstable-preview1 -e '
        const { WASI } = require("wasi"), args = process.argv.slice(1);
        const wasi = new WASI({ version: "preview1", args, preopens: { ".": "." }, returnOnExit: false });
        const module = new WebAssembly.Module(require("fs").readFileSync(args[0]));
        wasi.start(new WebAssembly.Instance(module, { wasi_snapshot_preview1: wasi.wasiImport }));' "$@"
}

# A result is a line: set, compiler, contender, measure, value.
record() {
    echo "$set $*" >>"$work/results"
}

# column NUMBERS: those columns of the contender's line.
column() {
    grep "^${contender#old-} " "$here/contenders.txt" | tr -s ' ' | cut -d ' ' -f "$1"
}

# takes_part BUILD
takes_part() {
    case $1,$contender in *-bytewise,old-* | *-bytewise,padded) return 1 ;; esac
    case $1,$(column 2) in gcc,* | clang,* | *,all | *-bytewise,libc) ;; *) return 1 ;; esac
}

# step SCRIPT ARG...: in the contender's directory. Records running out of time, memory or re2c's
# states, and fails on any other fault.
step() {
    script=$1
    shift
    status=0
    (cd "$set/$contender" && prlimit --as="${BENCH_MEMORY}000000000" --core=0 \
        timeout -k 5 "$BENCH_LIMIT" sh "$here/$script.sh" "$@" >output 2>errors) || status=$?
    case $status in 0 | 3) return $status ;; esac
    errors=$set/$contender/errors
    if [ $status = 124 ]; then
        limit=${BENCH_LIMIT}_s
    elif grep -Eqi 'out of memory|memory exhausted|bad_alloc' "$errors"; then
        limit=${BENCH_MEMORY}_GB
    elif grep -q 'too many states' "$errors"; then
        limit=its_limit_on_states
    else
        cat "$errors" >&2
        echo "bench: $contender failed to $script $set" >&2
        exit 1
    fi
    record "$compiler $contender exceeded $limit"
    return $status
}

# compile_half 0 or 1: every second contender, so that two can compile at once. Nothing is timed meanwhile.
compile_half() {
    count=0
    for contender in $ready; do
        takes_part "$compiler" || continue
        count=$((count + 1))
        if [ $((count % 2)) = "$1" ] && step compile "$compiler"; then
            cp "$set/$contender/output" "$set/$contender/$compiler.bytes"
        fi
    done
}

for set in $BENCH_SETS; do
    echo "bench: $set" >&2
    ignore_case=false
    case $set in sql | pascal) ignore_case=true ;; esac
    ready='' compiler=-
    for contender in $BENCH_CONTENDERS; do
        case $set,$contender in words-1*k,*gperf* | words-1*k,re2c) continue ;; esac # each takes minutes
        case $(column 2)," $untuned " in minor,*" $set "*) ;; minor,*) continue ;; esac
        program=$FKSGEN
        case $contender in old-*) program=$RELEASED ;; esac
        [ -x "$program" ] || continue
        mkdir -p "$set/$contender"
        # shellcheck disable=SC2046 # a call is a list of words
        step generate "$program" "$work/$set.txt" $ignore_case $(column 4-) || continue
        ready="$ready $contender"
        [ ! -f "$set/$contender/milliseconds" ] ||
            record "- $contender generate $(cat "$set/$contender/milliseconds")"
    done
    builds=$BENCH_COMPILERS
    case " $untuned " in *" $set "*) builds="$builds $BENCH_BUILDS" ;; esac
    for compiler in $builds; do
        compile_half 0 &
        compile_half 1
        wait $!
        set --
        for contender in $ready; do
            [ -f "$set/$contender/$compiler.bytes" ] || continue
            record "$compiler $contender bytes $(cat "$set/$contender/$compiler.bytes")"
            set -- "$@" "$contender=$work/$set/$contender/$compiler.so"
        done
        if [ "${compiler%-*}" = wasm ]; then
            for entrant; do
                under_node "${entrant#*=}" "$set.txt" source $ignore_case "$entrant"
            done
        else
            ./runner "$set.txt" source $ignore_case "$@"
        fi >timings
        sed "s/^/$set $compiler /" timings >>results
    done
done

analyse() {
    awk -v tuned="$tuned" -v untuned="$untuned" -v tiny="$tiny" -v processor="$processor" \
        -f "$here/results.awk" -f "$here/$1.awk" results
}

processor=$(awk -F ': *' '/^cpu family/ { family = $2 }
    /^model name/ { print $2 ", family " family; exit }' /proc/cpuinfo)
analyse report >report.md
analyse chart >chart.svg
for extra in $BENCH_EXTRAS; do
    sh "$here/$extra.sh" >>report.md
done
cat report.md
