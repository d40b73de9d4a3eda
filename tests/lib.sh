# shellcheck shell=sh
# What the shell suites share. A suite sources this, calls `check` for each case, then `finish`.
set -u
export LC_ALL=C
unset MAKEFLAGS MAKELEVEL MFLAGS NO_COLOR V

ROOT=$PWD
SUITE=$(basename "$0" .sh)
WORK=$BUILD/test/$SUITE
STRICT='-Wall -Wextra -Wpedantic -Wconversion -Wshadow -Wcast-qual -Wundef -Werror'
STRICT_C="$STRICT -Wmissing-prototypes"
STRICT_CXX="$STRICT -Wold-style-cast -Wzero-as-null-pointer-constant"
SANITIZE='-g -fsanitize=address,undefined -fno-sanitize-recover=all'
# A sanitizer's report must not pass for the status of a refused input.
ASAN_OPTIONS=exitcode=99 UBSAN_OPTIONS=exitcode=99
export ROOT STRICT_C STRICT_CXX SANITIZE ASAN_OPTIONS UBSAN_OPTIONS

rm -rf "$WORK"
mkdir -p "$WORK"
passed=0 failed=0
: >"$WORK/skipped"

# check FUNCTION ARG...: runs it in an empty directory, where any command that fails ends the case.
check() {
    directory=$WORK/$((passed + failed))
    lost_statuses=$directory.lost
    mkdir "$directory"
    (
        set -e
        cd "$directory"
        "$@"
    ) >"$directory.log" 2>&1 </dev/null
    # shellcheck disable=SC2181 # inside an if, the shell would ignore set -e
    if [ $? -eq 0 ] && [ ! -e "$lost_statuses" ]; then
        passed=$((passed + 1))
        rm -rf "$directory" "$directory.log"
    else
        failed=$((failed + 1))
        echo "FAILED $SUITE: $* (in $directory)"
        [ ! -e "$lost_statuses" ] || cat "$lost_statuses" >>"$directory.log"
        tail -n 30 "$directory.log" | sed 's/^/    /'
    fi
}

# Where EXPECTED_SKIPS is set, as in CI, a skip for want of anything that it does not list is a failure.
finish() {
    skipped=0
    while read -r missing; do
        case " ${EXPECTED_SKIPS-$missing} " in
        *" $missing "*) skipped=$((skipped + 1)) verdict=SKIPPED ;;
        *) failed=$((failed + 1)) verdict=FAILED ;;
        esac
        echo "$verdict $SUITE: a test needs $missing"
    done <"$WORK/skipped"
    echo "$SUITE: $passed passed, $failed failed, $skipped skipped"
    [ "$failed" -eq 0 ] && [ "$passed" -gt 0 ]
}

fail() {
    echo "$*" >&2
    exit 1
}

# must COMMAND...: its failure fails the case even where the shell drops the status, as it does
# before a pipe, in an argument's $(...) and in a condition.
must() {
    "$@" && return
    echo "$* exited $?" >>"$lost_statuses"
    return 1
}

# exits STATUS COMMAND...: keeps its output in the files out and err.
exits() {
    wanted=$1 status=0
    shift
    "$@" >out 2>err || status=$?
    [ "$status" -eq "$wanted" ] || fail "$* exited $status, not $wanted: $(cat err)"
}

# holds FILE LINE...: the file is exactly these lines.
holds() {
    file=$1
    shift
    printf '%s\n' "$@" | diff - "$file"
}

contains() {
    grep -qF -- "$2" "$1" || fail "$1 lacks: $2"
}

# lacks FILE PATTERN: grep's status is 1 only if it could read both, and found nothing.
lacks() {
    grep -E -- "$2" "$1" && fail "$1 has: $2"
    [ $? -eq 1 ] || fail "$1 cannot be searched for: $2"
}

# needs NAME COMMAND...: if the command fails, the machine lacks NAME, and a skip is counted.
needs() {
    needed=$1
    shift
    "$@" >/dev/null 2>&1 && return
    echo "$needed" >>"$WORK/skipped"
    return 1
}

# has PROGRAM: `make check` needs only one compiler for each language. CI has them all.
has() {
    needs "$1" command -v "$1"
}

# runs_on SYSTEM, such as Linux or x86_64
runs_on() {
    needs "$1" eval "uname -sm | grep -w $1"
}

# The keywords of an example, one a line.
example_words() {
    sed -n '/^keywords:/,$s/^  \(- \)\{0,1\}\([A-Za-z0-9_]*\).*/\2/p' "$ROOT/examples/$1.yaml"
}

# ran FILE...: a program with these emitted files in it has run, and has given the right answers.
# tests/output/template_lines.sh counts their lines.
ran() {
    [ -n "${FKSGEN_TEMPLATE_TRACE:-}" ] || return 0
    cksum "$@" | cut -d ' ' -f 1,2 >>"$FKSGEN_TEMPLATE_TRACE/ran"
}
