#!/bin/sh
# The benchmark. Prints its report, and leaves it in $BUILD/bench with the raw results and a chart.
# The BENCH_ variables below narrow a run.
set -eu

ROOT=$PWD
RELEASED=$BUILD/bench-1.0.0/build/fksgen
ALIGNED='-O2 -falign-functions=64 -falign-loops=32' # or a lexer's time swings with its addresses
export ROOT FKSGEN RELEASED ALIGNED
here=$ROOT/tests/bench
work=$BUILD/bench
tuned='c11 cpp20 sql syscalls html-entities errno relocations'
untuned='python pascal java capabilities pthread words-200 sysconf input-keys'
: "${BENCH_SETS:=$untuned $tuned words-10k words-100k}"
: "${BENCH_COMPILERS:=gcc clang}"
: "${BENCH_CONTENDERS:=fksgen fastest size random other-case no-vector classic fksgen-gperf 1.0.0 1.0.0-padded 1.0.0-gperf gperf gperf-l vector-gperf re2c triehash abseil bsearch cmph}"
: "${BENCH_LIMIT:=20}" # seconds for a contender to generate, and again to compile
: "${BENCH_MEMORY:=4}" # gigabytes of address space for the same
: "${BENCH_EXTRAS=scale append prefix}" # the further scripts to run

# Release 1.0.0 is a contender, built from the project's history.
if [ ! -x "$RELEASED" ]; then
    mkdir -p "${RELEASED%/build/*}"
    if git archive -o "${RELEASED%/build/*}/tar" 3c167c5; then
        (cd "${RELEASED%/build/*}" && tar -xf tar && MAKEFLAGS='' make -s BUILD=build >&2)
    else
        echo 'bench: this checkout has no history, so 1.0.0 is left out' >&2
    fi
fi

rm -rf "$work"
mkdir -p "$work"
cd "$work"
sh "$here/sets.sh"
cc -O2 -I"$ROOT/examples/lexer" -I"$ROOT/examples/lexer/vendor" -o runner "$here/runner.c" \
    "$here/workload.c" "$ROOT/examples/lexer/lexer.c" "$ROOT/examples/lexer/vendor/keywords.c" -ldl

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
    for compiler in $BENCH_COMPILERS; do
        set --
        for contender in $ready; do
            step compile "$compiler" || continue
            record "$compiler $contender bytes $(cat "$set/$contender/output")"
            set -- "$@" "$contender=$work/$set/$contender/$compiler.so"
        done
        ./runner "$set.txt" source $ignore_case "$@" >timings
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
