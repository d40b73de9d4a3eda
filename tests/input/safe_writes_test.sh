#!/bin/sh
# Writing the outputs: whatever goes wrong, the old files stay whole.
. tests/lib.sh

sql=$ROOT/examples/sql.yaml

# spares_old_files MESSAGE COMMAND: the command writes kw.c and kw.h in the directory "old".
spares_old_files() {
    mkdir old
    echo source >old/kw.c
    echo header >old/kw.h
    echo '[a, a]' >bad.yaml
    exits 1 sh -c "$2"
    contains err "$1"
    holds old/kw.c source
    holds old/kw.h header
    ls -A old >listing
    holds listing kw.c kw.h
}

# with_failing VARIABLE...: writes old/kw.c and old/kw.h. tests/hosts/failing_calls.c has the variables.
with_failing() {
    $CC -D_XOPEN_SOURCE=700 -shared -fPIC "$ROOT/tests/hosts/failing_calls.c" -o failing.so
    env "$@" LD_PRELOAD="$PWD/failing.so" ASAN_OPTIONS="$ASAN_OPTIONS:verify_asan_link_order=0" \
        "$FKSGEN" "$sql" -o old/kw.c --header old/kw.h
}

a_failed_rename_is_undone() {
    mkdir old
    exits 1 with_failing "$@"
    [ -z "$(must ls -A old)" ]
    echo source >old/kw.c
    echo header >old/kw.h
    touch -t 200101010000 old/kw.c
    stat -c '%n %a %Y' old/* >before
    exits 1 with_failing "$@"
    contains err 'Input/output error'
    holds old/kw.c source
    holds old/kw.h header
    find old -type f | sort | xargs stat -c '%n %a %Y' | diff before -
    with_failing "$@" FAILING_RENAMES=
    ls -A old >listing
    holds listing kw.c kw.h
    "$FKSGEN" --check "$sql" -o old/kw.c --header old/kw.h
}

the_undoing_fails_too() {
    mkdir old
    echo source >old/kw.c
    exits 1 with_failing FAILING_RENAMES=23
    holds "$(sed -n 's|.*cannot put old/kw.c back; the old file is ||p' err)" source
}

killed_while_writing() {
    echo source >kw.c
    mkfifo kw.h
    "$FKSGEN" "$sql" -o kw.c --header kw.h &
    sleep 1 # it waits for the pipe's reader
    kill -KILL $!
    exits 137 wait $!
    holds kw.c source
}

standard_output_fails() {
    exits 1 sh -c "$FKSGEN $* >/dev/full"
    holds err 'fksgen: error: cannot write standard output: No space left on device'
}

reader_goes_away() {
    { "$FKSGEN" "$ROOT/examples/html-entities.yaml" 2>err || echo $? >status; } | true
    holds status 1
    holds err 'fksgen: error: cannot write standard output: Broken pipe'
}

output_is_the_input() {
    cp "$sql" kw.yaml
    ln -s kw.yaml soft
    ln kw.yaml hard
    for output in kw.yaml ./kw.yaml soft hard; do
        exits 1 "$FKSGEN" kw.yaml -o $output
        holds err "fksgen: error: $output is the input; write to another file"
    done
    exits 1 "$FKSGEN" kw.yaml -o kw.c --header soft
    exits 1 sh -c "$FKSGEN - -o hard <kw.yaml"
    exits 1 "$FKSGEN" --gperf kw.yaml --output-file=soft
    cmp "$sql" kw.yaml
}

outputs_are_one_file() {
    exits 1 "$FKSGEN" "$sql" -o kw.c --header ./kw.c
    holds err 'fksgen: error: ./kw.c would be written twice; give each output its own file'
}

links_are_followed() {
    mkdir real links
    echo old >real/kw.c
    ln -s ../real/kw.c links/kw.c
    ln -s ../real/new.h links/kw.h
    "$FKSGEN" "$sql" -o links/kw.c --header links/kw.h
    [ -L links/kw.c ]
    [ -L links/kw.h ]
    contains real/kw.c sql_lookup
    contains real/new.h sql_lookup
    ln -s loop loop
    exits 1 "$FKSGEN" "$sql" -o loop
    holds err 'fksgen: error: cannot write loop: Too many levels of symbolic links'
}

pipes_are_written_in_place() {
    "$FKSGEN" "$sql" -o expected.c
    mkfifo pipe
    "$FKSGEN" "$sql" -o pipe &
    cmp pipe expected.c
    wait $!
    [ -p pipe ]
    echo first >log
    "$FKSGEN" "$sql" -o /dev/stdout >>log
    { echo first && cat expected.c; } | cmp - log
}

modes_are_kept() {
    umask 027
    echo old >kw.c
    chmod 604 kw.c
    "$FKSGEN" "$sql" -o kw.c --header kw.h
    stat -c %a kw.c kw.h >modes
    holds modes 604 640
}

check spares_old_files duplicate "$FKSGEN bad.yaml -o old/kw.c --header old/kw.h"
check spares_old_files 'fksgen: error: cannot write old/kw.c: File too large' \
    "ulimit -f 80; $FKSGEN $sql -o old/kw.c --header old/kw.h"
check spares_old_files 'fksgen: error: cannot write absent/kw.h: No such file or directory' \
    "$FKSGEN $sql -o old/kw.c --header absent/kw.h"
check spares_old_files 'fksgen: error: cannot write old: Is a directory' \
    "$FKSGEN $sql -o old --header old/kw.h"
check spares_old_files 'No space left on device' "$FKSGEN $sql --header old/kw.h >/dev/full"
check a_failed_rename_is_undone FAILING_RENAMES=1
check a_failed_rename_is_undone FAILING_RENAMES=2
check a_failed_rename_is_undone FAILING_RENAMES=2 NO_LINKS=1
check the_undoing_fails_too
check killed_while_writing
check standard_output_fails "$sql"
check standard_output_fails --help
check reader_goes_away
check output_is_the_input
check outputs_are_one_file
check links_are_followed
check pipes_are_written_in_place
check modes_are_kept
finish
