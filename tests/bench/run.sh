#!/bin/sh
# The benchmark. Prints its report, and leaves it in $BUILD/bench with the raw results and a chart.
# The BENCH_ variables below narrow a run.
set -eu

ROOT=$PWD
FIRST=$BUILD/release-3c167c5/build/fksgen    # 1.0.0, whose drawn level one is still the one to beat
RELEASED=$BUILD/release-0c3ea29/build/fksgen # the last release
ALIGNED='-O2 -falign-functions=64 -falign-loops=32' # or a lexer's time swings with its addresses
export ROOT FKSGEN FIRST RELEASED ALIGNED
here=$ROOT/tests/bench
work=$BUILD/bench
tuned='c11 cpp20 sql syscalls html-entities errno relocations locales'
untuned='python pascal java capabilities pthread words-200 sysconf input-keys'
: "${BENCH_SETS:=$untuned $tuned words-10k words-100k}"
: "${BENCH_COMPILERS:=gcc clang}"
: "${BENCH_BUILDS=portable not-gnu unoptimized wasm}" # for our default and gperf, on the sets not tuned on
: "${BENCH_CONTENDERS:=fksgen padded fastest size random other-case no-vector classic fksgen-gperf released released-padded released-size released-gperf first gperf gperf-l vector-gperf re2c triehash abseil bsearch cmph}"
: "${BENCH_LIMIT:=20}" # seconds for a contender to generate, and again to compile
: "${BENCH_MEMORY:=4}" # gigabytes of address space for the same
: "${BENCH_EXTRAS=machines dictionary scale append prefix}" # the further scripts to run

# Earlier releases are contenders, built from the project's history.
for program in "$FIRST" "$RELEASED"; do
    folder=${program%/build/*}
    [ ! -x "$program" ] || continue
    mkdir -p "$folder"
    if git archive -o "$folder/tar" "${folder##*-}"; then
        (cd "$folder" && tar -xf tar && MAKEFLAGS='' make -s BUILD=build >&2)
    else
        echo 'bench: this checkout has no history, so an earlier release is left out' >&2
    fi
done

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

for set in $BENCH_SETS; do
    echo "bench: $set" >&2
    ignore_case=false
    case $set in sql | pascal) ignore_case=true ;; esac
    ready='' compiler=-
    for contender in $BENCH_CONTENDERS; do
        case $set,$contender in
        words-1*k,*gperf | words-100k,gperf-l | words-1*k,re2c | words-1*k,triehash) continue ;; # each takes minutes
        esac
        mkdir -p "$set/$contender"
        step generate "$contender" "$work/$set.txt" $ignore_case || continue
        ready="$ready $contender"
        [ ! -f "$set/$contender/milliseconds" ] ||
            record "- $contender generate $(cat "$set/$contender/milliseconds")"
    done
    builds=$BENCH_COMPILERS
    case " $untuned " in *" $set "*) builds="$builds $BENCH_BUILDS" ;; esac
    for compiler in $builds; do
        set --
        for contender in $ready; do
            case $compiler,$contender in gcc,* | clang,* | *,fksgen | *,padded | *,gperf | *,gperf-l) ;; *) continue ;; esac
            step compile "$compiler" || continue
            record "$compiler $contender bytes $(cat "$set/$contender/output")"
            set -- "$@" "$contender=$work/$set/$contender/$compiler.so"
        done
        if [ "$compiler" = wasm ]; then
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
    awk -v tuned="$tuned" -v untuned="$untuned" -v processor="$processor" \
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
