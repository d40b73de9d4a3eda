#!/bin/sh
# Each input in tests/diagnostics must draw exactly the text of its .expected file.
# A .def file of the same name is the list that its keywords_from reads.
. tests/lib.sh

diagnoses() {
    expected=$ROOT/tests/diagnostics/${1%.*}.expected
    cp "$ROOT/tests/diagnostics/$1" .
    [ ! -f "${expected%.*}.def" ] || cp "${expected%.*}.def" .
    case $1 in *.gperf) set -- --gperf "$1" ;; esac
    if grep -q ': error: ' "$expected"; then
        exits 1 "$FKSGEN" "$@"
        [ ! -s out ]
    else
        exits 0 "$FKSGEN" "$@"
        [ -s out ]
    fi
    diff "$expected" err
}

for input in tests/diagnostics/*; do
    case $input in *.expected | *.def) ;; *) check diagnoses "${input##*/}" ;; esac
done
finish
