# shellcheck shell=sh
# What the suites that compare with gperf share. Each tool works in a folder of its own.
# shellcheck disable=SC2086 # a compiler and its flags are a list of words
. tests/lib.sh

# generate OPTION...: makes theirs/table.c and ours/table.c of k.gperf. Our warnings go to err.
generate() {
    mkdir -p theirs ours
    gperf "$@" k.gperf >theirs/table.c
    "$FKSGEN-gperf" "$@" k.gperf >ours/table.c 2>err || fail "$(cat err)"
}

# run SIDE COMPILER FILE: builds the file, which may include table.c, and keeps what it prints.
run() {
    [ "$1" = ours ] && silence='' || silence=-w # the warnings of gperf's code are not our concern
    $2 $silence -I. -I"$1" "$3" -o "$1/program"
    "$1/program" >"$1/printed"
}

# both_print COMPILER LINE...: main.c, or else the table itself, prints these lines on both sides.
both_print() {
    compiler=$1
    shift
    [ -f main.c ] || echo '#include "table.c"' >main.c
    for side in theirs ours; do
        run $side "$compiler" main.c
        holds $side/printed "$@"
    done
    ran ours/table.c
}

# asks KEY...: writes a main.c that prints, on one line, 1 for each key that is found and else 0.
asks() {
    {
        printf '%s\n' '#include <stdio.h>' '#include <string.h>' '#include "table.c"' 'int main(void) {'
        for key; do
            printf 'putchar(in_word_set("%s", sizeof "%s" - 1) ? 49 : 48);\n' "$key" "$key"
        done
        printf '%s\n' 'return puts("") < 0; }'
    } >main.c
}

warns_at() {
    grep -q "^k.gperf:$1: warning: .*$2" err || fail "no warning of $2 at $1: $(cat err)"
}

is_quiet() {
    [ ! -s err ] || fail "$(cat err)"
}
