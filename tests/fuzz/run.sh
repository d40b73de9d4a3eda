#!/bin/sh
# run.sh BUILD SECONDS
# Replays each reader's seeds, then fuzzes it for that long. The seeds are the inputs of the other
# tests and tests/fuzz/corpus; add an input that found a fault there.
set -eu

build=$1 seconds=$2
for reader in ${FUZZ_READERS:-yaml words gperf list c}; do
    extension=$reader
    [ "$reader" != words ] || extension=txt
    [ "$reader" != c ] || extension=code
    corpus=$build/corpus/$reader
    mkdir -p "$corpus"
    find examples tests -name "*.$extension" -size -8 | while read -r seed; do
        cp "$seed" "$corpus/$(echo "$seed" | tr / -)"
    done
    limit=-max_total_time=$seconds
    [ "$seconds" -gt 0 ] || limit=-runs=0
    "$build/fuzz-$reader" "$limit" -max_len=4096 -timeout=20 -artifact_prefix="$build/$reader-" \
        "$corpus" >"$build/$reader.log" 2>&1 || { tail -n 40 "$build/$reader.log" && exit 1; }
    echo "fuzz $reader: $(tail -n 1 "$build/$reader.log")"
done
