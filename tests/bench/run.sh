#!/bin/sh
# The benchmark. Prints its report, and leaves it in $BUILD/bench with the raw results and a chart.
# The BENCH_ variables below narrow a run.
set -eu

ROOT=$PWD
export ROOT FKSGEN
here=$ROOT/tests/bench
work=$BUILD/bench
further="errno input-keys relocations words-200"
: "${BENCH_SETS:=c11 cpp20 sql syscalls html-entities words-10k words-100k $further}"
: "${BENCH_COMPILERS:=gcc clang}"
: "${BENCH_CONTENDERS:=fksgen padded fastest size other-case no-vector fksgen-gperf classic gperf gperf-l re2c triehash abseil bsearch cmph}"
: "${BENCH_LIMIT:=60}" # seconds for a contender to generate, and again to compile
: "${BENCH_MEMORY:=4}" # gigabytes of address space for the same
: "${BENCH_SCALE:=true}"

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
    [ "$set" != sql ] || ignore_case=true
    ready='' compiler=-
    for contender in $BENCH_CONTENDERS; do
        case " $further " in
        *" $set "*) case $contender in fksgen | fastest | size | gperf*) ;; *) continue ;; esac ;;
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

{
    awk -v further="$further" -f "$here/results.awk" -f "$here/report.awk" results
    [ "$BENCH_SCALE" = false ] || sh "$here/scale.sh"
    sh "$here/append.sh"
} >report.md
awk -f "$here/results.awk" -f "$here/chart.awk" results >chart.svg
cat report.md
