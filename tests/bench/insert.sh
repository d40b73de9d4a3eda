#!/bin/sh
# How many lines of the output change when one keyword is inserted, over 25 dictionary words, each
# at a place of its own.
set -eu

echo
echo '| Set | Keywords | Lines | Changed by an insertion: median | Most | With the last release: median | Plain form: lines | Median | Most |'
echo '| --- | ---: | ---: | ---: | ---: | ---: | ---: | ---: | ---: |'

# changes PROGRAM OPTION...: prints the lines of the file, and the median and the most of those changed.
changes() {
    "$@" --name kw - --format words <"$set.txt" >before.c
    grep -vxFf "$set.txt" words-200.txt | awk 'NR % 7 == 0 && ++n <= 25 { print n, $0 }' | while read -r number word; do
        awk -v at=$((1 + number * count / 26)) -v word="$word" 'NR == at { print word } 1' "$set.txt" |
            "$@" --name kw - --format words >after.c
        diff before.c after.c | grep -c '^>'
    done | sort -n | awk -v lines="$(wc -l <before.c)" '{ changed[NR] = $1 }
        END { print lines " | " changed[int((NR + 1) / 2)] " | " changed[NR] }'
}

plain='--optimize clarity --family multiply-shift'
# shellcheck disable=SC2086 # the options are a list of words
for set in python c11 cpp20 syscalls sql html-entities; do
    count=$(wc -l <$set.txt) old=-
    [ ! -x "$RELEASED" ] || old=$(changes "$RELEASED" | cut -d ' ' -f 3)
    echo "| $set | $count | $(changes "$FKSGEN") | $old | $(changes "$FKSGEN" $plain) |"
done
