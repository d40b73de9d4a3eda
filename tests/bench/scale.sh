#!/bin/sh
# Large sets, from YAML to an object file, beside cmph. Keys are dictionary words with a number.
set -eu

# measure COMMAND...: the least seconds and the most megabytes of $runs runs.
measure() {
    : >measures
    for _ in $(seq "$runs"); do
        /usr/bin/time -a -o measures -f '%e %M' "$@"
    done
    awk 'NR == 1 || $1 < s { s = $1 } $2 > k { k = $2 } END { printf "%.2f %d\n", s, k * 1024 / 1e6 }' measures
}

echo
echo '| Keys | fksgen, s | MB | cmph chd, s | Ratio | Bytes a key beyond the text | gcc -O2, s | MB |'
echo '| ---: | ---: | ---: | ---: | ---: | ---: | ---: | ---: |'
for count in 10000 100000 1000000; do
    awk -v count=$count '{ word[NR] = $0 }
        END { for (i = 0; i < count; i++) print word[1 + i * 7919 % NR] int(i / NR) }' dictionary >large.txt
    { echo keywords: && sed 's/^/  - /' large.txt; } >large.yaml
    runs=5
    ours=$(measure "$FKSGEN" --standalone large.yaml -o large.c)
    theirs=$(measure cmph -g -a chd -m large.mph large.txt)
    runs=1
    compiler=$(measure gcc -O2 -c large.c)
    bytes=$(size large.o | awk 'NR == 2 { print $4 }')
    echo "$count $ours $theirs $compiler $((bytes + count - $(wc -c <large.txt)))" |
        awk '{ printf "| %d | %s | %s | %s | %s | %.1f | %s | %s |\n", $1, $2, $3, $4,
               ($4 >= 0.02 ? sprintf("%.1f", $2 / $4) : "-"), $8 / $1, $6, $7 }'
done
