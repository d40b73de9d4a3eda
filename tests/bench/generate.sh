#!/bin/sh
# generate.sh CONTENDER WORDS IGNORE_CASE
# In the current directory, writes the contender's table.c (or .cc), adapter.h, the flags that it
# needs, and how many milliseconds its generator took. If the table's smallest form is another, that
# is in sized*.c. The file `entry` names the function that a program would link. Exits 3 if it does not apply to the set.
set -eu

contender=$1 words=$2 ignore_case=$3
count=$(wc -l <"$words")
case_flag=
[ "$ignore_case" = false ] || case_flag=--ignore-case
: >flags

timed() {
    start=$(date +%s%N)
    "$@"
    echo $((($(date +%s%N) - start) / 1000000)) >milliseconds
}

# adapt FUNCTION: it takes (s, len) and returns the position or -1.
adapt() {
    printf '#include <stddef.h>\nint %s(const char *, size_t);\n#define LOOKUP %s\n' "$1" "$1" >adapter.h
    echo "$1" >entry
}

# ours PROGRAM OPTION...: the size is that of kw_lookup in the file with no option but these.
ours() {
    program=$1
    shift
    [ -x "$program" ] || exit 3
    set -- --standalone --name kw --ignore-case="$ignore_case" "$@" "$words"
    timed "$program" "$@" -o sized.c
    "$program" --functions lookup,scan "$@" -o table.c
    adapt kw_lookup
    scans
}

scans() {
    printf 'int kw_scan(const char *, size_t, size_t *);\n#define SCAN kw_scan\n' >>adapter.h
}

# padded PROGRAM: a lexer's file, whose size is that of kw_scan.
padded() {
    [ -x "$1" ] || exit 3
    timed "$1" --standalone --name kw $case_flag --functions lookup_padded,scan "$words" -o table.c
    adapt kw_lookup_padded
    scans
    echo kw_scan >entry
}

# Entries carry their position. The size is measured on a bare word list, which is smaller.
like_gperf() {
    program=$1
    shift
    {
        printf '%%{\n#include <string.h>\n%%}\nstruct entry { const char *name; int position; };\n%%%%\n'
        awk '{ print $0 "," NR - 1 }' "$words"
    } >table.gperf
    timed "$program" -t -C $case_flag "$@" table.gperf --output-file=table.c
    "$program" -C -I $case_flag "$@" "$words" --output-file=sized.c
    echo in_word_set >entry
    cat >adapter.h <<'END'
#include <stddef.h>
struct entry { const char *name; int position; };
const struct entry *in_word_set(const char *, size_t), *in_place(const char *, size_t);
static inline int position(const struct entry *entry) { return entry ? entry->position : -1; }
#define LOOKUP(s, len) position(in_word_set(s, len))
END
}

peer() {
    awk '{ printf "{\"%s\", %d, %d},\n", $0, length($0), NR - 1 }' "$words" >words.h
    cp "$ROOT/tests/bench/peers/$1" "table.${1##*.}"
    adapt peer_lookup
}

case $contender in
fksgen) ours "$FKSGEN" ;;
padded) padded "$FKSGEN" ;;
released) ours "$RELEASED" ;;
released-padded) padded "$RELEASED" ;;
released-size) ours "$RELEASED" --optimize size ;;
first)
    [ -x "$FIRST" ] || exit 3
    timed "$FIRST" --standalone --name kw $case_flag "$words" -o table.c
    adapt kw_lookup
    ;;
no-vector)
    ours "$FKSGEN"
    echo -DFKS_NO_VECTOR >flags
    ;;
random) ours "$FKSGEN" --level-one random ;;
size) ours "$FKSGEN" --optimize size ;;
classic) ours "$FKSGEN" --layout classic ;;
fastest)
    layout=flat
    "$FKSGEN" --layout flat $case_flag "$words" >/dev/null 2>&1 || layout=fks
    ours "$FKSGEN" --layout $layout --family multiply-shift
    echo -march=native >flags
    ;;
other-case)
    if [ "$ignore_case" = true ]; then ignore_case=false; else ignore_case=true; fi
    "$FKSGEN" --ignore-case="$ignore_case" "$words" >/dev/null 2>&1 || exit 3
    ours "$FKSGEN"
    ;;
fksgen-gperf) like_gperf "$FKSGEN-gperf" ;;
released-gperf)
    [ -x "$RELEASED" ] || exit 3
    like_gperf "$RELEASED-gperf"
    ;;
gperf-l) like_gperf gperf -l ;;
vector-gperf)
    like_gperf gperf -l
    echo '[]' | "$FKSGEN" --static --standalone --name none --functions word_length - -o none.c
    printf '#include "none.c"\n#define WORD_LENGTH none_word_length\n' >>adapter.h
    ;;
gperf)
    # Without -l gperf needs a NUL after the key, so the lexer gets a second table, made with -c.
    like_gperf gperf
    gperf -C -P -I $case_flag "$words" --output-file=sized-pic.c
    gperf -t -C -c $case_flag -N in_place table.gperf --output-file=in_place.c
    echo '#define LOOKUP_IN_PLACE(s, len) position(in_place(s, len))' >>adapter.h
    ;;
re2c)
    quote='"'
    [ "$ignore_case" = false ] || quote="'"
    {
        echo '#include <stddef.h>'
        echo 'int peer_lookup(const char *s, size_t len) {'
        echo 'const unsigned char *YYCURSOR = (const unsigned char *)s, *end = YYCURSOR + len, *YYMARKER;'
        echo '/*!re2c re2c:define:YYCTYPE = "unsigned char"; re2c:yyfill:enable = 0; * { return -1; }'
        awk -v q="$quote" '{ print q $0 q " { return YYCURSOR == end ? " NR - 1 " : -1; }" }' "$words"
        echo '*/ }'
    } >table.re
    timed re2c -i table.re -o table.c
    adapt peer_lookup
    ;;
triehash)
    awk '{ print "K" NR " ~ " $0 " = " NR - 1 } END { print "= -1" }' "$words" >table.trie
    timed triehash $case_flag --function-name=peer_lookup --header=table.h --code=table.c table.trie
    adapt peer_lookup
    ;;
bsearch) peer bsearch.c ;;
abseil)
    peer abseil.cc
    echo "$(pkg-config --libs absl_flat_hash_map) -lstdc++" >libraries
    echo -DNDEBUG >flags
    ;;
cmph)
    [ "$count" -ge 10000 ] || exit 3
    peer cmph.c
    timed cmph -g -a chd -m table.mph "$words"
    echo "-DMPH_FILE=\"$PWD/table.mph\"" >flags
    pkg-config --libs cmph >libraries
    ;;
*) echo "unknown contender $contender" >&2 && exit 2 ;;
esac
echo "-DIGNORES_CASE=$ignore_case -include stdbool.h" >>flags
