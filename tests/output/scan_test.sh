#!/bin/sh
# A lexer's functions give a byte loop's answers, and read only what they may.
# shellcheck disable=SC2086 # flags are lists of words
. tests/lib.sh
. tests/e2e/scan_tables.sh

generate() {
    mkdir "$WORK/tables"
    cd "$WORK/tables"
    make_scan_tables
}

build_driver() {
    $CC -std=c99 $STRICT_C -I. -I"$ROOT/runtime" "$@" "$ROOT/tests/e2e/scan.c" -o driver
}

agrees() {
    cp "$WORK"/tables/* .
    build_driver "$@"
    ./driver
    ran ./*.c
}

take_first_table() {
    cp "$WORK/tables/plain.c" .
    sed '/^#include/{/plain/!d;}; s/) TABLE(.*/)/' "$WORK/tables/scan_tables.h" >scan_tables.h
}

# notices_a_wrong_table SCRIPT FUNCTION: sed changes the input, and the driver blames the function.
notices_a_wrong_table() {
    take_first_table
    sed "$1" "$WORK/tables/plain.yaml" | "$FKSGEN" - --name plain --static -o plain.c
    build_driver
    exits 1 ./driver
    contains err "plain: $2 is wrong"
}

# notices_a_stray_read FUNCTION PARAMETERS ARGUMENTS BYTE: the function first reads that byte.
notices_a_stray_read() {
    take_first_table
    cat >>plain.c <<END
#include <string.h>
static int stray($2)
{
    const volatile char byte = $4;
    (void)byte;
    return plain_$1($3);
}
#define plain_$1 stray
END
    build_driver
    status=0
    ./driver || status=$?
    [ "$status" -gt 128 ] || fail "the driver exited $status, and not on a signal"
}

check generate
check agrees $SANITIZE
check agrees $SANITIZE -DFKS_PORTABLE
check agrees -O2
check agrees -O1 -DFKS_NO_VECTOR
check notices_a_wrong_table "s/^keywords:/word: [a-z, A-Z, 0-9, _, '#']\\
&/" scan
check notices_a_wrong_table "s/'<<='/'<<+'/" prefix
text='const char *s, size_t len, size_t *length'
check notices_a_stray_read scan "$text" 's, len, length' 'len > 0 ? s[len] : 0'
check notices_a_stray_read prefix "$text" 's, len, length' 'len > 0 ? s[-1] : 0'
check notices_a_stray_read scan_str 'const char *s, size_t *length' 's, length' 's[strlen(s) + 1]'
check notices_a_stray_read scan_padded 'const char *s, size_t *length' 's, length' 's[strlen(s) + 17]'
check notices_a_stray_read lookup_str 'const char *s' s \
    'memchr(s, 0, PLAIN_MAX_LENGTH + 1) ? 0 : s[PLAIN_MAX_LENGTH + 1]'
finish
