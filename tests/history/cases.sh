# shellcheck shell=sh
# Gathers the cases of the release in $RELEASE into $CASES. A case is a folder with an input, the
# headers that it needs, and a script named command, which runs a generator from the folder $BIN.

# add_case NAME INPUT OPTION...: the options are for gperf's input.
add_case() {
    folder=$CASES/$1 file=${2##*/}
    mkdir "$folder"
    for needed in "$2" "${2%/*}"/*.h "${2%/*}"/*.y "${2%.*}.def"; do
        [ ! -f "$needed" ] || cp "$needed" "$folder"
    done
    shift 2
    case $file in
    *.gperf) echo "\"\$BIN/fksgen-gperf\" $* $file" ;;
    *) echo "\"\$BIN/fksgen\" $file -o table.c --header table.h" ;;
    esac >"$folder/command"
}

# A struct may be declared without %struct-type, for a command line that has -t.
add_input() {
    add_case "$1" "$2"
    case $2 in *.gperf) ! grep -q 'struct ' "$2" || grep -q '^%struct-type' "$2" || add_case "$1-t" "$2" -t ;; esac
}

gather_files() {
    (cd "$RELEASE" && find examples tests -name '*.yaml' -o -name '*.gperf' -o -name '*.txt') |
        awk '!/CMakeLists/ { name = $0; gsub("/", "-", name); print name, $0 }' |
        while read -r name path; do
            add_input "$name" "$RELEASE/$path"
        done
}

# A gperf block that shows only declarations gets a keyword. The manual leaves token.h to its reader.
gather_manual() {
    blocks=$CASES.blocks
    mkdir "$blocks"
    echo 'enum token_kind { TOK_IDENTIFIER, TOK_IF, TOK_ELSE };' >"$blocks/token.h"
    awk -v folder="$blocks" '
        file && /^```$/ {
            if (file ~ /gperf$/ && last == "%%") print "if" >file
            else if (file ~ /gperf$/ && !has_keywords) print "%%\nif" >file
            close(file)
            file = ""
        }
        file { print >file; last = $0; has_keywords = has_keywords || $0 == "%%" }
        /^```(yaml|gperf)$/ {
            page = FILENAME
            gsub(/.*\/|\.md$/, "", page)
            file = folder "/" page "_" FNR "." substr($0, 4)
            has_keywords = 0
        }' "$RELEASE/README.md" "$RELEASE"/docs/*.md
    for block in "$blocks"/*.yaml "$blocks"/*.gperf; do
        [ ! -f "$block" ] || add_input "manual-${block##*/}" "$block"
    done
}

# gather_calls SUITE...: what these suites of the release write as they go. They get no compiler, so
# that they are quick, and many of their cases fail once they have run the generator.
gather_calls() {
    recorder=$CASES.recorder
    mkdir "$recorder"
    for tool in fksgen fksgen-gperf; do
        cp "$ROOT/tests/history/record.sh" "$recorder/$tool"
        chmod +x "$recorder/$tool"
    done
    for suite; do
        (cd "$RELEASE" && FKSGEN=$recorder/fksgen BUILD=$recorder CC=true CXX=true \
            sh "$(find tests -name "${suite}_test.sh")" >"$recorder/$suite.log" 2>&1 </dev/null) || :
    done
}
