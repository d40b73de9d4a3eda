#!/bin/sh
# kw_prefix beside re2c, and for C's operators a switch.
# shellcheck disable=SC2086 # flags are lists of words
set -eu

here=$ROOT/tests/bench

# like_re2c WORDS: its scanner stops at the NUL after the text, and has no other bound.
like_re2c() {
    cat <<'END'
#include <stddef.h>
int re2c_prefix(const char *s, size_t len, size_t *length) {
const unsigned char *YYCURSOR = (const unsigned char *)s, *YYMARKER;
#define FOUND(position) *length = (size_t)((const char *)YYCURSOR - s); return position;
/*!re2c re2c:define:YYCTYPE = "unsigned char"; re2c:yyfill:enable = 0; * { *length = 0; return -1; }
END
    awk '{ print "\"" $0 "\" { FOUND(" NR - 1 ") }" } END { print "*/ }" }' "$1"
}

echo
echo '| Set | Compiler | Stream | kw_prefix | re2c | switch |'
echo '| --- | --- | --- | ---: | ---: | ---: |'
for set in operators html-entities; do
    "$FKSGEN" --standalone --name kw --functions prefix $set.txt -o ours.c
    like_re2c $set.txt | re2c -i - -o theirs.c
    switch=
    [ $set != operators ] || switch="-DHAS_SWITCH $here/peers/switch.c"
    for compiler in ${BENCH_COMPILERS:-gcc clang}; do
        $compiler $ALIGNED -w -I"$ROOT/examples/lexer" -I"$ROOT/examples/lexer/vendor" -o prefix \
            "$here/prefix.c" "$here/workload.c" "$ROOT/examples/lexer/lexer.c" \
            "$ROOT/examples/lexer/vendor/keywords.c" ours.c theirs.c $switch
        ./prefix $set.txt source >timings
        sed "s/^/| $set | $compiler | /" timings
    done
done
