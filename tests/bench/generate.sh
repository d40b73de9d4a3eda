#!/bin/sh
# generate.sh PROGRAM WORDS IGNORE_CASE FUNCTION ARG...
# Runs one of the functions below, as contenders.txt calls it. In the current directory, that writes
# the contender's table.c (or .cc), adapter.h, the flags that it needs, and how many milliseconds its
# generator took. If the table's smallest form is another, that is in sized*.c, and the form for
# inlining is in static.c. The file `entry` names the function that a program would link.
# Exits 3 if the contender does not apply to the set.
# shellcheck disable=SC2317 # the functions are called by name
set -eu

program=$1 words=$2 ignore_case=$3
shift 3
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

# ours LOOKUP SCAN OPTION...: the size is that of kw_lookup in a default file, or of a lexer's scan.
ours() {
    lookup=$1 scan=$2
    shift 2
    set -- --standalone --name kw --ignore-case="$ignore_case" "$@" "$words"
    "$program" --functions "$lookup,$scan" "$@" -o table.c 2>refusal || {
        grep -qE 'layout flat cannot|duplicate keyword' refusal && exit 3
        cat refusal >&2 && exit 1
    }
    timed "$program" --functions "$lookup,$scan" --static "$@" -o static.c
    adapt "kw_$lookup"
    if [ "$lookup" = lookup ]; then "$program" "$@" -o sized.c; else echo "kw_$scan" >entry; fi
    case $scan in
    scan) printf 'int kw_scan(const char *, size_t, size_t *);\n#define SCAN kw_scan\n' ;;
    *) printf 'int kw_%s(const char *, size_t *);\n#define SCAN_TERMINATED kw_%s\n' "$scan" "$scan" ;;
    esac >>adapter.h
}

# The limit of what a scan can gain: its answers are worked out beforehand.
free_scan() {
    ours lookup scan
    echo '#define FREE_SCAN' >>adapter.h
}

other_case() {
    if [ "$ignore_case" = true ]; then ignore_case=false; else ignore_case=true; fi
    "$@"
}

ours_wide() {
    timed "$program" --standalone --name kw --key-type utf16 $case_flag "$words" -o table.c
    printf '#include <stddef.h>\n#include <stdint.h>\nint kw_lookup(const uint16_t *, size_t);\n' >adapter.h
    printf '#define LOOKUP kw_lookup\n#define WIDE\n' >>adapter.h
    echo kw_lookup >entry
}

# Entries carry their position. The size is measured on a bare word list, which is smaller.
like_gperf() {
    tool=$1
    shift
    {
        printf '%%{\n#include <string.h>\n%%}\nstruct entry { const char *name; int position; };\n%%%%\n'
        awk '{ print $0 "," NR - 1 }' "$words"
    } >table.gperf
    timed "$tool" -t -C $case_flag "$@" table.gperf --output-file=table.c
    "$tool" -C -I $case_flag "$@" "$words" --output-file=sized.c
    cp table.c static.c
    echo in_word_set >entry
    cat >adapter.h <<'END'
#include <stddef.h>
#ifndef INLINED
struct entry { const char *name; int position; };
#endif
const struct entry *in_word_set(const char *, size_t), *in_place(const char *, size_t);
static inline int position(const struct entry *entry) { return entry ? entry->position : -1; }
#define LOOKUP(s, len) position(in_word_set(s, len))
END
}

stand_in() {
    like_gperf "$program-gperf"
}

# Without -l gperf needs a NUL after the key, so the lexer gets a second table, made with -c.
gperf_terminated() {
    like_gperf gperf
    gperf -C -P -I $case_flag "$words" --output-file=sized-pic.c
    gperf -t -C -c $case_flag -N in_place table.gperf --output-file=in_place.c
    echo '#define LOOKUP_IN_PLACE(s, len) position(in_place(s, len))' >>adapter.h
}

gperf_after_our_scan() {
    like_gperf gperf -l
    echo '[]' | "$program" --static --standalone --name none --functions word_length - -o none.c
    printf '#include "none.c"\n#define WORD_LENGTH none_word_length\n' >>adapter.h
}

gperf_after_narrowing() {
    like_gperf gperf -l
    grep 'define M.._WORD_LENGTH' table.c >>adapter.h
    cat >>adapter.h <<'END'
#include <stdint.h>
static inline int narrowed(const uint16_t *s, size_t len)
{
    char bytes[MAX_WORD_LENGTH];
    unsigned all = 0;
    if (len < MIN_WORD_LENGTH || len > MAX_WORD_LENGTH)
        return -1;
    for (size_t i = 0; i < len; i++) {
        all |= s[i];
        bytes[i] = (char)s[i];
    }
    return all < 128 ? LOOKUP(bytes, len) : -1;
}
#undef LOOKUP
#define LOOKUP narrowed
#define WIDE
END
}

by_re2c() {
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
}

by_abseil() {
    awk '{ printf "{\"%s\", %d, %d},\n", $0, length($0), NR - 1 }' "$words" >words.h
    cp "$ROOT/tests/bench/peers/abseil.cc" table.cc
    adapt peer_lookup
    echo "$(pkg-config --libs absl_flat_hash_map) -lstdc++" >libraries
    echo -DNDEBUG >flags
}

"$@"
echo "-DIGNORES_CASE=$ignore_case -include stdbool.h" >>flags
