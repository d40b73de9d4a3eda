#!/bin/sh
# How many lines of the output change when one keyword is appended, over 25 dictionary words.
set -eu

echo
echo '| Set | Lines | Changed by one more keyword: median | Most |'
echo '| --- | ---: | ---: | ---: |'
for set in c11 cpp20 sql syscalls html-entities; do
    "$FKSGEN" --name kw - --format words <$set.txt >before.c
    grep -vxFf $set.txt words-200.txt | awk 'NR % 7 == 0' | head -n 25 | while read -r word; do
        { cat $set.txt && echo "$word"; } | "$FKSGEN" --name kw - --format words >after.c
        diff before.c after.c | grep -c '^>'
    done | sort -n | awk -v set=$set -v lines="$(wc -l <before.c)" '{ changed[NR] = $1 }
        END { print "| " set " | " lines " | " changed[int((NR + 1) / 2)] " | " changed[NR] " |" }'
done
