#!/bin/sh
# What a release accepted is accepted today, and what compiled then compiles now, to the same symbols.
# The releases come from git's history, and each one's own generator says what it accepted.
# shellcheck disable=SC2086 # a compiler and its flags are a list of words
. tests/lib.sh
. tests/history/cases.sh

# The cases that the releases accepted. Only these scripts and the compilers can change them.
kept=$BUILD/history/cases-$(echo "$CC $CXX" | cat - "$0" tests/history/*.sh | cksum | tr ' ' -)

# build_release COMMIT: once, since a commit never changes.
build_release() {
    [ ! -f "$RELEASE/is-built" ] || return 0
    rm -rf "$RELEASE"
    mkdir -p "$RELEASE"
    git -C "$ROOT" archive -o "$PWD/release.tar" "$1"
    tar -xf release.tar -C "$RELEASE"
    make -s -j1 -C "$RELEASE" CC="$CC" CFLAGS=-O0 LDFLAGS= all
    : >"$RELEASE/is-built"
}

# generates BIN: runs the case in this folder.
generates() {
    BIN=$1 sh command >stdout.c
}

# exports RUNTIME LANGUAGE SOURCE: compiles the source after its header, if it has one, and prints the
# symbols that it exports. They are read from the assembly, to spare the assembler and nm.
exports() {
    compiler=$CC header=${3%.c}.h
    [ "$2" = c ] || compiler=$CXX
    [ -f "$header" ] || header=/dev/null
    $compiler -x "$2" -Werror=implicit-function-declaration -I. -I"$1" -include "$header" -S "./$3" -o table.s &&
        awk '{ sub(/,.*/, "", $2) } $1 == ".local" { is_local[$2] }
            $1 ~ /^\.(globl|global|comm)$/ && !($2 in is_local) { print $2 }' table.s | sort
}

# keep CASE NAME: if the release accepts it, with the symbols of each output that compiles. One that
# needs more than the case holds, such as a header that bison writes, does not.
keep() {
    case=$1 name=$2
    cd "$case"
    sum=$(cat ./* 2>/dev/null | cksum | tr ' ' -)
    [ ! -e "$kept/.$sum" ] || return 0
    cp -R "$case" "$kept/$name"
    if ! generates "$RELEASE/build" 2>/dev/null; then
        rm -r "${kept:?}/$name"
        return
    fi
    : >"$kept/.$sum"
    for source in *.c; do
        for language in c c++; do
            if [ -s "$source" ] && exports "$RELEASE/runtime" $language "$source" >symbols 2>errors; then
                mv symbols "$kept/$name/$source.$language.symbols"
                break
            fi
        done
    done
}

# gather_release VERSION COMMIT SUITE...
gather_release() {
    version=$1 commit=$2
    shift 2
    export RELEASE="$BUILD/history/$commit" CASES="$PWD/$version"
    build_release "$commit"
    mkdir "$CASES"
    gather_files
    gather_manual
    gather_calls "$@"
    for each in "$CASES"/*; do
        (keep "$each" "$version-${each##*/}")
    done
}

gather() {
    [ ! -f "$kept/.complete" ] || return 0
    rm -rf "$BUILD"/history/cases-*
    mkdir -p "$kept"
    gather_release 1.0.0 $release_1_0_0
    gather_release 1.1.0 $release_1_1_0 types gperf_prologue
    gather_release 1.2.0 $release_1_2_0
    gather_release 1.3.0 $release_1_3_0 keywords_from namespace
    : >"$kept/.complete"
}

still_works() {
    cp -R "$kept/$1/." .
    generates "${FKSGEN%/*}" || fail "the release accepted: $(cat command)"
    for expected in *.symbols; do
        [ -f "$expected" ] || continue
        stem=${expected%.symbols}
        exports "$ROOT/runtime" "${stem##*.}" "${stem%.*}" >symbols || fail "the release's output compiled"
        diff "$expected" symbols
    done
}

# compiled_at_least COUNT KIND: so that the suite cannot pass by finding nothing to compare.
compiled_at_least() {
    count=$(find "$kept/$2"* -name '*.symbols' -size +0 | wc -l)
    [ "$count" -ge "$1" ] || fail "only $count cases of $2 compiled with their release"
}

# warning_kinds PROGRAM RUNTIME LANGUAGE ARG...: of that generator's output.
warning_kinds() {
    program=$1 runtime=$2 language=$3
    shift 3
    "$program" "$@" >table.c 2>refusal || return 1
    must clang -x "$language" -Weverything -I"$runtime" -fsyntax-only table.c 2>&1 | grep -o '\[-W[^]]*\]' | sort -u
}

# draws_no_new_warning INPUT OPTION...: under clang -Weverything, beside each release that takes these.
draws_no_new_warning() {
    input=$1 compared=0
    shift
    echo '[if, else, while]' >few.yaml
    printf '%s\n' 'if' 'else' 'while' >few.gperf
    for language in c c++; do
        warning_kinds "$FKSGEN" "$ROOT/runtime" $language "$@" "$input" >today
        for commit in $release_1_0_0 $release_1_1_0 $release_1_2_0 $release_1_3_0; do
            folder=$BUILD/history/$commit
            warning_kinds "$folder/build/fksgen" "$folder/runtime" $language "$@" "$input" >before || continue
            # The constants of the interface count as unused macros, except by chance in 1.0.0.
            comm -23 today before | grep -v unused-macros >new || :
            lacks new .
            compared=$((compared + 1))
        done
    done
    [ $compared -ge 2 ]
}

a_new_warning_is_seen() {
    echo '[if, else, while]' >few.yaml
    warning_kinds "$BUILD/history/$release_1_2_0/build/fksgen" "$ROOT/runtime" c few.yaml >kinds
    contains kinds '[-Wcomma]'
}

has_commit() {
    git cat-file -e "$1^{commit}" 2>/dev/null
}

release_1_0_0=3c167c5d3b6e8037e37bdf7e50b57d19707b7ad3
release_1_1_0=0c3ea299672ec88e91544b2d61998f759bb1a1fd
release_1_2_0=9b38bd5427c1b514456be0fafe0353a5a363839f
release_1_3_0=6e55af25bbc55c34bf6dbdb9ffb0dae330564b64
if ! has_commit $release_1_3_0 || ! has_commit $release_1_2_0 || ! has_commit $release_1_0_0 || ! has_commit $release_1_1_0; then
    echo "$SUITE: nothing was tested, since the releases are not here; it needs git and a full clone"
    exit 1
fi

check gather
if [ -f "$kept/.complete" ]; then
    for folder in "$kept"/*; do
        check still_works "${folder##*/}"
    done
    check compiled_at_least 5 1.0.0-examples
    check compiled_at_least 30 1.0.0-tests
    check compiled_at_least 3 1.0.0-manual
    check compiled_at_least 30 1.1.0-tests
    check compiled_at_least 20 1.1.0-manual
    check compiled_at_least 15 1.1.0-call
    check compiled_at_least 5 1.2.0-
    check compiled_at_least 5 1.3.0-tests
    check compiled_at_least 20 1.3.0-call
fi
if [ -f "$kept/.complete" ] && has clang; then
    for form in --seed=0 --standalone; do
        check draws_no_new_warning few.yaml $form
        check draws_no_new_warning "$ROOT/examples/sql.yaml" $form --functions lookup,scan,prefix,scan_str
        check draws_no_new_warning "$ROOT/examples/syscalls.yaml" $form --functions scan
        check draws_no_new_warning "$ROOT/examples/html-entities.yaml" $form
        check draws_no_new_warning "$ROOT/examples/c11.yaml" $form --optimize size
        check draws_no_new_warning "$ROOT/examples/c11.yaml" $form --layout classic
        check draws_no_new_warning "$ROOT/examples/operators.yaml" $form
        check draws_no_new_warning "$ROOT/examples/ports.yaml" $form
    done
    check a_new_warning_is_seen
    check draws_no_new_warning few.gperf --gperf
    check draws_no_new_warning "$ROOT/tests/gperf/struct.gperf" --gperf -t --ignore-case
fi
finish
