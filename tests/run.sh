#!/bin/sh
# run.sh JOBS SUITE... [--then SUITE]
# Runs that many suites at a time, prints each one's report when it ends, and ends with the totals.
# A suite is a shell script on tests/lib.sh, or a program on Check.
set -eu

# Prints the suite's report, and leaves its counts of passed, failed and skipped cases in $SUITE_RESULTS.
run_suite() {
    name=$(basename "$1" .sh) status=0
    log=$SUITE_RESULTS/$name.log
    case $1 in
    *.sh) sh "$1" ;;
    *) "$1" ;;
    esac >"$log" 2>&1 </dev/null || status=$?
    awk -v name="$name" -v status=$status -v counts="$SUITE_RESULTS/$name.counts" '
        $1 == name ":" && $3 == "passed," { passed = $2; failed = $4; skipped = $6; next }
        $2 == "Checks:" && $4 == "Failures:" { failed = $5 + $7; passed = $3 - failed; next }
        $1 == "SKIPPED" { if (!seen[$0]++) skips = skips $0 "\n"; next }
        { report = report $0 "\n" }
        END {
            if (!failed && (status || !passed)) {
                report = report "FAILED " name ": it did not run to its end (status " status ")\n"
                failed = 1
            }
            printf "%s%s%s: %d passed, %d failed%s\n", failed ? report : "", skips, name, passed, failed,
                skipped ? ", " skipped " skipped" : ""
            print passed + 0, failed + 0, skipped + 0, name >counts
        }' "$log"
}

if [ "$1" = --one ]; then
    run_suite "$2"
    exit
fi

jobs=$1
shift
SUITE_RESULTS=$(mktemp -d)
export SUITE_RESULTS
trap 'rm -rf "$SUITE_RESULTS"' EXIT
last=$(printf '%s\n' "$@" | sed '1,/^--then$/d')
if [ -n "$last" ]; then # it judges what the others did
    export FKSGEN_TEMPLATE_TRACE="$SUITE_RESULTS/traces"
    mkdir "$FKSGEN_TEMPLATE_TRACE"
fi
printf '%s\n' "$@" | sed '/^--then$/,$d' | xargs -P "$jobs" -I{} sh "$0" --one {}
[ -z "$last" ] || run_suite "$last"
cat "$SUITE_RESULTS"/*.counts | awk '
    { passed += $1; failed += $2; skipped += $3; if ($2) names = names " " $4 }
    END {
        printf "Total: %d passed, %d failed, %d skipped, in %d suites%s\n", passed, failed, skipped, NR,
            failed ? "; see" names : ""
        exit failed > 0
    }'
