#!/bin/sh
# The generator for Windows, without its YAML reader, under wine. Drive W: is each case's folder.
. tests/hosts/same_output.sh

export WINEPREFIX="$WORK/prefix" WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe='
unset DISPLAY WAYLAND_DISPLAY
program=$BUILD/mingw/without-yaml.exe

# Wine translates arguments and file names from the locale's encoding.
windows() {
    LC_ALL=C.UTF-8 wine "$@"
}

other() {
    windows "$program" "$@"
}

# The server is this prefix's alone. The prefix takes 700 MB.
stop_wine() {
    wineserver -k
    wineserver -w
    rm -rf "$WINEPREFIX"
}

mkdir "$WINEPREFIX"
trap stop_wine EXIT
trap 'exit 1' HUP INT TERM
LC_ALL=C.UTF-8 wineserver -p
windows wineboot -i >"$WORK/boot.log" 2>&1 || fail "wine does not start: $(cat "$WORK/boot.log")"

# Leaves a word list, and what this machine makes of it in the folder "expected".
project() {
    ln -sfn "$PWD" "$WINEPREFIX/dosdevices/w:"
    mkdir src old expected
    example_words c11 >src/kw.txt
    printf '%s\n' '%{' 'int before;' '%}' %% if else %% 'int after;' >src/k.gperf
    "$FKSGEN" src/kw.txt -o expected/kw.c --header expected/kw.h
    echo source >old/kw.c
    echo header >old/kw.h
}

# Text mode would drop the carriage return, and stop at the Control-Z.
standard_streams_are_binary() {
    printf '%s\n' %% if %% "$(printf '/* \r \032 */')" 'int last;' >k.gperf
    "$FKSGEN" --gperf <k.gperf >expected
    contains expected 'int last;'
    must other --gperf <k.gperf | cmp - expected
    # shellcheck disable=SC2002 # a pipe is another kind of handle
    cat k.gperf | must other --gperf | cmp - expected
    same --gperf k.gperf
    same --help
    same --print-runtime
}

# replaces INPUT FOLDER: the folder is a spelling of "old", with what joins it to a name.
replaces() {
    project
    other "$1" -o "$2kw.c" --header "$2kw.h"
    diff -r expected old
    other --check "$1" -o "$2kw.c" --header "$2kw.h"
}

a_drive_without_a_folder() {
    project
    cp src/kw.txt .
    other W:kw.txt -o W:kw.c --header W:kw.h
    cmp kw.c expected/kw.c
    cmp kw.h expected/kw.h
}

# in_a_folder NAME: the files bear the name's last part too, which the output then holds.
in_a_folder() {
    mkdir -p "$1" expected
    name=${1##*/}
    example_words c11 | tee "$1/$name.txt" >"$1/$name.gperf"
    for tool in "$FKSGEN" other; do
        "$tool" "$1/$name.txt" --name kw -o "$1/$name.c" --header "$1/$name.h"
        "$tool" --gperf "$1/$name.gperf" --output-file="$1/gperf.c"
        [ "$tool" = other ] || mv "$1"/*.[ch] expected
    done
    rm "$1/$name.txt" "$1/$name.gperf"
    diff -r expected "$1"
}

# line_names INPUT OUTPUT: spellings of ../src/k.gperf and k.c, from the folder "old".
line_names() {
    project
    cd old
    "$FKSGEN" --gperf ../src/k.gperf --output-file=k.c
    contains k.c '#line 1 "../src/k.gperf"'
    mv k.c linux.c
    other --gperf "$1" --output-file="$2"
    cmp k.c linux.c
}

input_on_another_drive() {
    project
    cp src/k.gperf "$WINEPREFIX/drive_c"
    other --gperf 'C:\k.gperf' --output-file=k.c
    contains k.c '#line 1 "C:/k.gperf"'
}

acts_as_gperf() {
    mkdir gperf
    cp "$program" "$1"
    cp "$program" gperf/fksgen.exe
    windows "$1" --version | grep -x 'GNU gperf 3.1'
    windows 'gperf\fksgen.exe' --version | grep '^fksgen [0-9]'
}

# spares_old_files MESSAGE COMMAND...
spares_old_files() {
    project
    message=$1
    shift
    exits 1 "$@"
    contains err "$message"
    holds old/kw.c source
    holds old/kw.h header
    ls -A old >listing
    holds listing kw.c kw.h
}

with_duplicates() {
    echo while >>src/kw.txt
    other "$@"
}

with_read_only_header() {
    chmod a-w old/kw.h
    other "$@"
}

with_open_header() {
    cp "$program" fksgen.exe
    windows "$BUILD/mingw/hold.exe" old/kw.h "fksgen.exe $*"
}

# The source is longer than the limit, and the header is not.
with_little_room() {
    # shellcheck disable=SC3045 # dash, bash and BusyBox all have -f
    (trap '' XFSZ && ulimit -f 4 && other "$@")
}

to_a_full_disk() {
    other "$@" >/dev/full
}

# A write in place would show under the old file's other name.
replacement_is_a_new_file() {
    project
    ln old/kw.c twin
    other src/kw.txt -o old/kw.c --header old/kw.h
    diff -r expected old
    holds twin source
}

output_is_the_input() {
    project
    cp src/kw.txt original
    ln src/kw.txt hard
    ln -s src/kw.txt soft
    for output in src/kw.txt 'src\kw.txt' 'SRC\KW.TXT' 'old\..\src\.\kw.txt' src/kw.txt. hard soft \
        'W:\src\kw.txt' w:src/kw.txt '\\?\W:\src\kw.txt' "Z:$PWD/src/kw.txt"; do
        exits 1 other src/kw.txt -o "$output"
        holds err "fksgen: error: $output is the input; write to another file"
    done
    exits 1 other --format words - -o hard <src/kw.txt
    contains err 'hard is the input'
    status=0
    other src/kw.txt >>hard 2>err || status=$?
    [ $status -eq 1 ]
    contains err 'standard output is the input'
    cmp original src/kw.txt
}

# Neither exists yet.
outputs_are_one_file() {
    project
    exits 1 other src/kw.txt -o "$1" --header "$2"
    holds err "fksgen: error: $2 would be written twice; give each output its own file"
}

the_null_device() {
    project
    other src/kw.txt -o NUL --header kw.h
    cmp kw.h expected/kw.h
    ls -A >listing
    holds listing expected kw.h listing old src
}

checks_a_crlf_checkout() {
    project
    sed -i 's/$/\r/' src/kw.txt expected/kw.c expected/kw.h
    other --check src/kw.txt -o expected/kw.c --header expected/kw.h
    exits 1 other --check src/kw.txt -o old/kw.c
    contains err 'old/kw.c is stale'
}

letters_reach_a_console_whole() {
    printf '%s\n' café café >kw.txt
    NO_COLOR=1 LC_ALL=C.UTF-8 script -qec "wine '$program' kw.txt" /dev/null >screen || :
    contains screen é
}

both='src/kw.txt -o old/kw.c --header old/kw.h'
long=$(printf '%0100d' 0)

check_same_output
check standard_streams_are_binary
check replaces src/kw.txt old/
check replaces 'src\kw.txt' ".\\old\\"
check replaces 'W:\src\kw.txt' "w:\\OLD\\"
check replaces W:/src/kw.txt "\\old/"
check a_drive_without_a_folder
check in_a_folder 'My Projects/größe-日本語-😀'
check in_a_folder "$long/$long/$long/kw"
check line_names '..\src\k.gperf' k.c
check line_names 'W:\src\k.gperf' 'W:\old\k.c'
check line_names 'w:/src/k.gperf' '\old\k.c'
check line_names 'W:..\src\k.gperf' W:k.c
check input_on_another_drive
check acts_as_gperf fksgen-gperf.exe
check acts_as_gperf GPERF.EXE
# shellcheck disable=SC2086 # a list of words
{
    check spares_old_files duplicate with_duplicates $both
    check spares_old_files 'cannot write old/kw.h: Permission denied' with_read_only_header $both
    check spares_old_files 'cannot write old/kw.h: ' with_open_header $both
    check spares_old_files 'cannot write old/kw.c: ' with_little_room $both
}
check spares_old_files 'cannot write absent\kw.h: No such file or directory' \
    other src/kw.txt -o old/kw.c --header 'absent\kw.h'
check spares_old_files 'cannot write old: Is a directory' other src/kw.txt -o old --header old/kw.h
check spares_old_files 'cannot write standard output: ' to_a_full_disk src/kw.txt --header old/kw.h
check replacement_is_a_new_file
check output_is_the_input
check outputs_are_one_file old/new.c 'W:\OLD\New.C'
check outputs_are_one_file 'é.c' 'É.c.'
check the_null_device
check checks_a_crlf_checkout
check letters_reach_a_console_whole
finish
