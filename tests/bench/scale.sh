#!/bin/sh
# Large sets, from YAML to an object file, beside the last release and cmph. Keys are dictionary words with a number.
set -eu

# measure FILE COMMAND...: appends the command's microseconds and peak kilobytes to FILE.
measure() {
    file=$1
    shift
    start=$(date +%s%N)
    /usr/bin/time -o peak -f %M "$@"
    echo "$((($(date +%s%N) - start) / 1000)) $(cat peak)" >>"$file"
}

# summary FILE: the least seconds and the most megabytes.
summary() {
    awk 'NR == 1 || $1 < s { s = $1 } $2 > k { k = $2 } END { print s / 1e6, k * 1024 / 1e6 }' "$1"
}

echo
echo '| Keys | fksgen, s | MB | Last release, s | MB | cmph chd, s | Bytes a key beyond the text | gcc -O2, s | MB |'
echo '| ---: | ---: | ---: | ---: | ---: | ---: | ---: | ---: | ---: |'
for count in 10000 100000 1000000; do
    awk -v count=$count '{ word[NR] = $0 }
        END { for (i = 0; i < count; i++) print word[1 + i * 7919 % NR] int(i / NR) }' dictionary >large.txt
    { echo keywords: && sed 's/^/  - /' large.txt; } >large.yaml
    rm -f ours theirs compiler
    : >released
    for _ in 1 2 3 4 5; do
        rm -f large.c old.c large.mph
        [ ! -x "$RELEASED" ] || measure released "$RELEASED" --standalone large.yaml -o old.c
        measure ours "$FKSGEN" --standalone large.yaml -o large.c
        measure theirs cmph -g -a chd -m large.mph large.txt
    done
    measure compiler gcc -O2 -c large.c
    overhead=$(($(size large.o | awk 'NR == 2 { print $4 }') + count - $(wc -c <large.txt)))
    echo "$count $(summary ours) $(summary released) $(summary theirs) $(summary compiler) $overhead" |
        awk '{ printf "| %d | %.3f | %d | %.3f | %d | %.3f | %.1f | %.1f | %d |\n",
                      $1, $2, $3, $4, $5, $6, $10 / $1, $8, $9 }'
done
