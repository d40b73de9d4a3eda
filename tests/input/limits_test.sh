#!/bin/sh
# Inputs past a limit are refused within a cap on memory and time, far above what they need.
. tests/lib.sh

# capped MEGABYTES ARG...
capped() {
    kilobytes=$(($1 * 1024))
    shift
    # shellcheck disable=SC3045 # dash, bash and BusyBox all have -v and -t
    (ulimit -v $kilobytes && ulimit -t 30 && exec "$FKSGEN" "$@")
}

# refuses MEGABYTES MESSAGE ARG...
refuses() {
    megabytes=$1 message=$2
    shift 2
    exits 1 capped "$megabytes" "$@"
    grep -qxF -- "$message" err || fail "$(head -c 600 err)"
}

repeat() {
    head -c "$2" /dev/zero | tr '\0' "$1"
}

file_size() {
    dd if=/dev/null of=kw.yaml bs=1048576 seek=129
    refuses 32 'fksgen: error: kw.yaml is larger than the limit of 128 MiB' kw.yaml
    yes - a | refuses 512 'fksgen: error: <stdin> is larger than the limit of 128 MiB' -
}

key_count() {
    seq 4000001 >kw.txt
    refuses 512 'kw.txt:4000001:1: error: too many keywords; the limit is 4000000' kw.txt
}

key_length() {
    { printf -- '- ' && repeat k 65536; } >kw.yaml
    refuses 32 'kw.yaml:1:3: error: this keyword has 65536 bytes; the limit is 65535' kw.yaml
}

nesting() {
    repeat '[' 4000000 >kw.yaml
    refuses 64 'kw.yaml:1:17: error: lists and mappings nest too deeply; the limit is 16 levels' kw.yaml
}

fields_and_includes() {
    { echo fields: && seq -f '- {name: f%g, type: int}' 257; } >kw.yaml
    refuses 32 'kw.yaml:258:3: error: too many fields; the limit is 256' kw.yaml
    { echo includes: && seq -f '- %g.h' 257; } >kw.yaml
    refuses 32 'kw.yaml:258:3: error: too many includes; the limit is 256' kw.yaml
    { echo '- key: a' && seq -f '  f%g: 1' 100000; } >kw.yaml
    refuses 32 'kw.yaml:262:3: error: too many fields; the limit is 256' kw.yaml
}

aliases_do_not_expand() {
    echo 'a0: &a0 [x, x, x, x, x, x, x, x]' >kw.yaml
    for i in $(seq 30); do
        echo "a$i: &a$i [*a$((i - 1)), *a$((i - 1)), *a$((i - 1)), *a$((i - 1))]"
    done >>kw.yaml
    refuses 32 'kw.yaml: note: only the first 20 errors are shown' kw.yaml
}

endless_duplicates() {
    yes if | head -n 1000000 >kw.txt
    refuses 256 'kw.txt: note: only the first 20 errors are shown' kw.txt
}

flat_size() {
    seq -f 'w%g' 5000 >kw.txt
    refuses 32 'kw.txt:1:1: error: layout flat cannot fit these 5000 keys in its limit of 65536 slots; use layout fks' \
        --layout flat kw.txt
}

# These keywords differ from their first bytes, so a tree of their prefixes has a node for each byte.
prefix_file_follows_input() {
    seq -f "%g$(repeat k 250)" 5000 >kw.txt
    capped 128 --functions prefix kw.txt -o kw.c
    contains kw.c 'int kw_prefix('
    [ "$(wc -c <kw.c)" -lt $((8 * $(wc -c <kw.txt))) ] || fail "$(wc -c kw.txt kw.c)"
}

# Wherever memory runs out, the error is clean and the old output stays.
out_of_memory() {
    { echo 'enum: true' && echo keywords: && seq -f '- w%g' 100000; } >kw.yaml
    echo old >kw.c
    megabytes=6
    while ! capped $megabytes kw.yaml -o kw.c 2>err; do
        holds err 'fksgen: error: out of memory'
        holds kw.c old
        megabytes=$((megabytes + 1))
        [ $megabytes -lt 200 ]
    done
    [ $megabytes -gt 6 ]
    contains kw.c KW_W100000
}

# The allocations inside libyaml and libcyaml fail too. Some of the C library's do no harm.
each_allocation_fails_in_turn() {
    $CC -D_GNU_SOURCE -fno-builtin -shared -fPIC "$ROOT/tests/e2e/failing_malloc.c" -o failing.so -ldl
    printf '%s\n' 'enum: true' 'includes: [a.h]' 'fields: [{name: n, type: int, default: 0}]' \
        'keywords: [if, {key: else, n: 1, aliases: [or]}]' >kw.yaml
    "$FKSGEN" kw.yaml -o expected.c
    number=0 refusals=0
    while [ $number -eq 0 ] || [ -e reached ]; do
        number=$((number + 1)) status=0
        rm -f reached kw.c
        FAILING_ALLOCATION=$number LD_PRELOAD=$PWD/failing.so "$FKSGEN" kw.yaml -o kw.c 2>err || status=$?
        if [ $status -eq 0 ]; then
            cmp kw.c expected.c
            continue
        fi
        read -r message <err || :
        case $status:$message in
        '1:fksgen: error: out of memory' | '1:fksgen: error: cannot '*' memory') [ ! -e kw.c ] ;;
        *) fail "allocation $number gave status $status: $message" ;;
        esac
        refusals=$((refusals + 1))
    done
    [ $refusals -gt 100 ]
}

check file_size
check key_count
check key_length
check nesting
check fields_and_includes
check aliases_do_not_expand
check endless_duplicates
check flat_size
check prefix_file_follows_input
check out_of_memory
check each_allocation_fails_in_turn
finish
