#!/bin/sh
# How many lines the emitted files have.
set -eu

# lines COMMAND...
lines() {
    "$@" >lines.c
    wc -l <lines.c
}

# plain SETTING...: a value for each keyword of C11.
plain() {
    printf '%s\n' 'optimize: clarity' 'family: multiply-shift' 'value_type: int' 'default: 0' 'arrays: false' "$@" \
        'keywords:' >kw.yaml
    awk '{ print "  " $0 ": " NR }' c11.txt >>kw.yaml
    "$FKSGEN" kw.yaml
}

# row NAME COMMAND...
row() {
    name=$1
    shift
    count=$(lines "$@")
    echo "| $name | $count |"
}

head -n 4 c11.txt >four.txt
printf '\n| File | Lines |\n| --- | ---: |\n'
row 'four keywords, standalone' "$FKSGEN" --standalone four.txt
row 'C11, standalone' "$FKSGEN" --standalone c11.txt
row 'C11, standalone, only lookup' "$FKSGEN" --standalone --functions lookup c11.txt
row 'C11, plain, value' plain 'functions: [value]'
row 'C11, plain, value, constexpr' plain 'functions: [value]' 'namespace: c' 'constexpr: true'
row 'C11, plain, candidate' plain 'functions: [candidate]'
row fks.h "$FKSGEN" --print-runtime

printf "\n| The stand-in's lines | With a struct | gperf | A bare list | gperf |\n| --- | ---: | ---: | ---: | ---: |\n"
for set in http python c11 cpp20 errno pthread syscalls sql input-keys; do
    { printf '%s\n' '%{' '#include "token.h"' '%}' 'struct entry { const char *name; int token; };' %% &&
        awk '{ print $0 ", " NR }' $set.txt; } >lines.gperf
    ours=$(lines "$FKSGEN-gperf" -t lines.gperf) theirs=$(lines gperf -t lines.gperf)
    ours_bare=$(lines "$FKSGEN-gperf" $set.txt) theirs_bare=$(lines gperf $set.txt)
    echo "$set $ours $theirs $ours_bare $theirs_bare"
done >line-counts
awk '{ printf "| %s | %d | %d | %d | %d |\n", $1, $2, $3, $4, $5; entries += log($2 / $3); bare += log($4 / $5) }
    END { printf "| over gperf, geometric mean | %.2f | | %.2f | |\n", exp(entries / NR), exp(bare / NR) }' line-counts
