#!/bin/sh
# Stands in for a release's fksgen or fksgen-gperf, by the name that it is called with, while that
# release's suites run. It keeps each call as a case under $CASES, and then makes the call.
# A case is a folder with the inputs, the headers beside them, and a script named command.
set -eu
tool=${0##*/}
call=$(mktemp -d "$CASES/call-XXXXXX")
words='' reads_file=false
for argument; do
    case $argument in
    /* | ../* | *=/* | *\'* | --check | --help | --version | --print-runtime)
        rm -r "$call"
        exec "$RELEASE/build/$tool" "$@"
        ;;
    *.c | *.h) ;;
    */*) [ ! -f "$argument" ] || { tar -cf - "$argument" | tar -xf - -C "$call" && reads_file=true; } ;;
    *) [ ! -f "$argument" ] || { cp -- "$argument" "$call" && reads_file=true; } ;;
    esac
    words="$words '$argument'"
done
# A list that keywords_from names goes along too.
lists=$(cat "$call"/*.yaml 2>/dev/null | sed -n 's/.*file: *\([A-Za-z0-9_.]*\).*/\1/p')
for header in *.h $lists; do
    [ ! -f "$header" ] || cp -- "$header" "$call"
done
# Later releases may warn of more in a list, as the upgrade page says, but must still accept it.
[ -z "$lists" ] || words=$(echo "$words" | sed "s/ '--fatal-warnings'//")
if ! $reads_file; then
    cat >"$call/stdin"
    exec <"$call/stdin"
    words="$words <stdin"
fi
printf '%s\n' "\"\$BIN/$tool\"$words" >"$call/command"
exec "$RELEASE/build/$tool" "$@"
