#!/bin/sh
# `optimize: size` beside gperf: the bytes that each adds to a program, and its cycles on an AVR.
# gperf gets the smaller of its plain and -P forms, and the C library's strcmp for nothing.
# shellcheck disable=SC2086 # flags are lists of words
set -eu
export LC_ALL=C
. "$ROOT/tests/avr/board.sh"

sets=$(sed -n "s/^untuned='\(.*\)'/\1/p" "$ROOT/tests/bench/run.sh")
sections='-w -ffunction-sections -fdata-sections -Wl,--gc-sections'
mkdir -p machines
cd machines
echo 'int main(void) { return 0; }' >main.c

generate() {
    case_flag=
    case $1 in sql | pascal) case_flag=--ignore-case ;; esac
    "$FKSGEN" --standalone --name kw --optimize size --functions lookup $case_flag "../$1.txt" -o "$1.c"
    gperf -C $case_flag "../$1.txt" --output-file="$1-gperf.c"
    gperf -C -P $case_flag "../$1.txt" --output-file="$1-pic.c"
}

# What gperf's output needs of string.h, which a bare cross compiler lacks.
printf '#include <stddef.h>\nint strcmp(const char *, const char *);\n' >strings.h

total() {
    size linked | awk 'NR == 2 { print $4 }'
}

# on_host FUNCTION SOURCE and on_cortex FUNCTION SOURCE print the bytes that the function brings.
on_host() {
    gcc -O2 $sections main.c -o linked
    bare=$(total)
    gcc -O2 $sections -include strings.h -Wl,-u,"$1" main.c "$2" -o linked
    echo $(($(total) - bare))
}

on_cortex() {
    arm-none-eabi-gcc -mcpu=cortex-m4 -mthumb -Os -ffreestanding -nostdlib $sections -include strings.h \
        -Wl,-e,"$1",--defsym=strcmp="$1" "$2" -lgcc -o linked
    total
}

# bytes MACHINE SET: ours, and gperf's.
bytes() {
    ours=$("on_$1" kw_lookup "$2.c")
    plain=$("on_$1" in_word_set "$2-gperf.c")
    pic=$("on_$1" in_word_set "$2-pic.c")
    echo "$ours $((plain < pic ? plain : pic))"
}

# The keywords, and as many of the source's other names, evenly spread.
write_stream() {
    grep -vixFf "../$1.txt" names | awk -v count="$(wc -l <"../$1.txt")" '{ name[NR] = $0 }
        END { for (i = 0; i < count; i++) print name[1 + int(i * NR / count)] }' |
        cat "../$1.txt" - | sed 's/.*/"&",/' >stream.h
}

# on_avr FUNCTION SOURCE FLAG...: cycles for a keyword and for another word, flash and RAM.
on_avr() {
    avr="avr-gcc -mmcu=$BOARD -Os $sections"
    $avr -include strings.h -c "$2" -o table.o
    $avr -Wl,-u,strcmp main.c -o bare
    $avr -Wl,-u,strcmp,-u,"$1" main.c table.o -o linked
    shift 2
    $avr -I. "$@" "$ROOT/tests/avr/cycles.c" table.o -o program
    simulate program >report
    grep -qx wrong=0 report || { echo "bench: a wrong answer on the AVR, for $set" >&2 && exit 1; }
    echo "$(sed -n 's/^hit=//p' report) $(sed -n 's/^miss=//p' report)" \
        $(($(flash_bytes linked) - $(flash_bytes bare))) $(($(ram_bytes linked) - $(ram_bytes bare)))
}

grep -aoE '\b[A-Za-z_][A-Za-z0-9_]{0,38}\b' ../source >names
: >sizes
: >cycles
for set in $sets; do
    keys=$(wc -l <"../$set.txt")
    generate "$set"
    host=$(bytes host "$set")
    cortex=$(bytes cortex "$set")
    echo "$set $keys $host $cortex" >>sizes
    if [ "$keys" -ge 35 ] && [ "$keys" -le 45 ]; then
        write_stream "$set"
        ours=$(on_avr kw_lookup "$set.c")
        theirs=$(on_avr in_word_set "$set-gperf.c" -DGPERF)
        pic=$(on_avr in_word_set "$set-pic.c" -DGPERF)
        echo "$set $keys $ours $theirs $pic" >>cycles
    fi
done

echo
echo "| Bytes linked | Keys | $(uname -m), -O2 | gperf | Over gperf | Cortex-M4, -Os | gperf | Over gperf |"
echo '| --- | ---: | ---: | ---: | ---: | ---: | ---: | ---: |'
awk '{
    printf "| %s | %d | %d | %d | %.2f | %d | %d | %.2f |\n", $1, $2, $3, $4, $3 / $4, $5, $6, $5 / $6
    host += log($3 / $4)
    cortex += log($5 / $6)
}
END { printf "| geometric mean | | | | %.2f | | | %.2f |\n", exp(host / NR), exp(cortex / NR) }' sizes

echo
echo '| AVR, -Os | Keys | Lookup | Cycles, keyword | Cycles, other word | Both, over gperf | Flash | RAM |'
echo '| --- | ---: | --- | ---: | ---: | ---: | ---: | ---: |'
awk 'function row(name, at) {
    printf "| %s | %d | %s | %d | %d | %.2f | %d | %d |\n", $1, $2, name, $at, $(at + 1),
        ($at + $(at + 1)) / ($7 + $8), $(at + 2), $(at + 3)
}
{ row("fksgen", 3); row("gperf", 7); row("gperf -P", 11) }' cycles
