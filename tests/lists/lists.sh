# shellcheck shell=sh
# What the suites of keywords_from share. Each case writes the file `list`, and a kw.yaml that reads it.
. tests/lib.sh

# from PART...: writes kw.yaml, which reads the file `list`. Settings may be added to it.
from() {
    printf 'keywords_from:\n  file: list\n' >kw.yaml
    printf '  %s\n' "$@" >>kw.yaml
}

settings() {
    printf '%s\n' "$@" >>kw.yaml
}

# run STATEMENTS: with the table, whose output is left in `printed`.
run() {
    printf '#include "kw.c"\n#include <stdio.h>\nint main(void) { %s return 0; }\n' "$1" >main.c
    # shellcheck disable=SC2086 # a list of flags
    $CC -std=c99 $STRICT_C ${DEFINES:-} main.c -o main
    ./main >printed
}

# lists EXPRESSION FORMAT ROW...: each keyword that the table finds, and the expression for it.
lists() {
    run "for (int i = 0; i < KW_COUNT; i++) {
             const char *s = kw_key(i);
             const size_t n = kw_key_length(i);
             if (kw_lookup(s, n) == i)
                 printf(\"%s$2\\n\", s $1);
         }"
    shift 2
    holds printed "$@"
}

generates() {
    "$FKSGEN" --fatal-warnings --standalone kw.yaml -o kw.c
}

has_keys() {
    generates
    lists '' '' "$@"
}

has_values() {
    generates
    lists ', (int)kw_value(s, n)' =%d "$@"
}

# warns PLACE TEXT: the one warning that the input draws.
warns() {
    exits 0 "$FKSGEN" --standalone kw.yaml -o kw.c
    contains err "$1: warning: $2"
    [ "$(grep -c ': warning: ' err)" -eq 1 ] || fail "$(cat err)"
}

refused() {
    exits 1 "$FKSGEN" kw.yaml
    contains err "$1: error: $2"
}

# keys_read: the keys that fksgen takes, on one line. It leaves any warnings in the file err.
keys_read() {
    exits 0 "$FKSGEN" --print-yaml kw.yaml
    sed -n '/^keywords:/,$s/^  \(- \)\{0,1\}\({\{0,1\}key: \)\{0,1\}\([^:,]*\).*/\3/p' out | tr -d "'" | xargs
}
