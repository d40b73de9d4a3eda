#!/bin/sh
# Each line of templates/ went into a file that some suite compiled and ran. This comes after the
# suites, which leave the generator's traces and what they ran in $FKSGEN_TEMPLATE_TRACE.
. tests/lib.sh

# missed TRACES: prints the lines that are in none of the files that ran.
missed() {
    sort -u "$1/ran" | while read -r sum; do
        [ ! -f "$1/$sum" ] || cat "$1/$sum"
    done | sort -u >emitted
    cd "$ROOT/templates"
    awk -v emitted="$OLDPWD/emitted" '
        BEGIN { while ((getline line <emitted) > 0) seen[line] = 1 }
        { name = substr(FILENAME, 3) }
        NF && !/^\/\/@(if|elif|else|end|part|helper|each_unit)/ && !((name ":" FNR) in seen) {
            print "templates/" name ":" FNR ": " $0
        }' ./*/*.[ch]
}

every_line_ran() {
    (missed "$FKSGEN_TEMPLATE_TRACE") >report
    lacks report .
}

only_a_file_that_ran_counts() {
    FKSGEN_TEMPLATE_TRACE=$PWD
    echo '[if, else]' | "$FKSGEN" - -o fast.c
    echo '[if, else]' | "$FKSGEN" - --optimize clarity -o plain.c
    ran fast.c
    (missed "$PWD") >report
    contains report templates/lookup/plain.c
    lacks report 'templates/lookup/lengths.c.*kw_fks_read'
}

check every_line_ran
check only_a_file_that_ran_counts
finish
