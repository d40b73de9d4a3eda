#!/bin/sh
# fksgen.mk, through the manual's recipes.
. tests/lib.sh
. tests/builds/projects.sh

with_a_copy() {
    project .
    cp "$prefix/share/fksgen/fksgen.mk" .
    recipe Make makefile >Makefile
    commit
}

without_a_copy() {
    project .
    recipe 'Without a copy of the rules' make >Makefile
    commit
}

# follows RECIPE CASE
follows() {
    $1
    $2 'make -j4' ./lexer .
}

make_outside() {
    mkdir -p out
    make -j4 -C out -f ../Makefile -I .. VPATH=..
}

outside_the_tree() {
    with_a_copy
    $1 make_outside out/lexer .
    [ ! -e out/keywords.c ]
    [ ! -e out/keywords.h ]
}

# The compiler's own rule is the project's, and must quote its paths too.
make_by_full_paths() {
    mkdir -p out
    # shellcheck disable=SC2016 # make expands it
    printf '%%.o: %%.c\n\t$(CC) -c -o $@ "$<"\n' >out/quoting.mk
    make -j4 -C out -f ../Makefile -f quoting.mk -I .. VPATH="$PWD"
}

by_full_paths() {
    with_a_copy
    $1 make_by_full_paths out/lexer .
}

the_names_are_awkward() {
    with_a_copy
    cp "$prefix/bin/fksgen" program
    set -- -f fksgen.mk FKSGEN="$PWD/program" FKSGEN_TABLES="$PWD/keywords.yaml" FKSGEN_DIR="it's(new"
    make "$@" "it's(new/keywords.h"
    add_a_keyword
    stops 'keywords.c is stale' make "$@" fksgen-check
    make "$@" "it's(new/keywords.h" fksgen-check
    contains "it's(new/keywords.c" unless
}

the_check_cannot_run() {
    with_a_copy
    have_fksgen
    stops Error make keywords.c FKSGEN_FLAGS="--name it's"
}

# These are the variables as GNU Make 3.81 sets them.
only_s_silences() {
    with_a_copy
    have_fksgen
    add_a_keyword
    make keywords.c MAKEFLAGS=CFLAGS=-Os MFLAGS= >log
    contains log 'fksgen --standalone'
    change_a_value
    make keywords.c --no-builtin-rules --warn-undefined-variables -I tests >log
    contains log 'fksgen --standalone'
    edit keywords.yaml /unless/d
    make keywords.c MFLAGS='- --jobserver-fds=3,4 -sj' >log
    lacks log 'fksgen --standalone'
    edit keywords.yaml 's/if: 7/if: 1/'
    make -s -j2 keywords.c >log
    [ ! -s log ]
    git diff --quiet
}

# in_cxx BUILD PROGRAM [SUFFIX]
in_cxx() {
    cxx_project . "${3-}"
    cp "$prefix/share/fksgen/fksgen.mk" .
    # shellcheck disable=SC2016 # make expands it
    { echo "FKSGEN_SUFFIX_keywords = ${3-}" && recipe Make makefile | sed 's/$(CC)/$(CXX)/'; } >Makefile
    compiles_vendored_cxx "$1" "$2"
}

# The setting is in a flow mapping, so it starts no line.
only_the_setting_makes_cxx() {
    cxx_project .
    have_fksgen
    set -- -f "$prefix/share/fksgen/fksgen.mk" FKSGEN_TABLES=keywords.yaml FKSGEN_FLAGS=--standalone
    make "$@" keywords.o CXX=false
    rm keywords.*
    echo '{keywords: [if], "namespace": lang}' >keywords.yaml
    make "$@" keywords.o CC=false CFLAGS=-std=c99 CXXFLAGS=-Werror
    nm -C keywords.o | grep lang::keywords_lookup
}

nothing_to_do() {
    make -q
    make >log
    holds log "make: 'lexer' is up to date."
}

the_next_make_does_nothing() {
    with_a_copy
    make
    nothing_to_do
    have_fksgen
    change_a_value
    exits 1 make -q
    make -n >log
    contains log 'fksgen --standalone'
    git diff --quiet keywords.c
    make
    nothing_to_do
    touch keywords.yaml
    nothing_to_do
}

the_flags_change() {
    with_a_copy
    have_fksgen
    edit keywords.yaml 's/if: 1/IF: 1/'
    make
    answers ./lexer '0 0'
    tick
    make FKSGEN_FLAGS='--standalone --ignore-case'
    answers ./lexer '1 0'
    tick
    make FKSGEN_FLAGS_keywords=--ignore-case=false
    answers ./lexer '0 0'
}

# keywords.o does not name the header, and the slow generator leaves time for a race.
one_step_makes_both() {
    with_a_copy
    printf '#!/bin/sh\necho "$*" >>calls\nsleep 0.2\nexec "%s" "$@"\n' "$prefix/bin/fksgen" >slow
    for missing in keywords.h keywords.c 'keywords.c keywords.h'; do
        # shellcheck disable=SC2086 # a list of files
        rm -f $missing ./*.o calls
        make "$1" keywords.o lexer FKSGEN='sh slow'
        [ "$(grep -vc -e --check -e --version calls)" -eq 1 ]
        answers ./lexer '1 0'
    done
}

the_input_is_generated() {
    with_a_copy
    have_fksgen
    mv keywords.yaml keywords.in
    printf 'keywords.yaml: keywords.in\n\tcp keywords.in $@\n' >>Makefile
    make -j4
    tick
    echo '  unless: 2' >>keywords.in
    make -j4 >log
    contains log main.c
    answers ./lexer '1 2'
    nothing_to_do
}

# The check leaves a stale table as it is.
the_list_is_generated() {
    with_a_copy
    have_fksgen
    use_a_list
    mv lists/tokens.def tokens.in
    printf 'keywords.c: lists/tokens.def\nlists/tokens.def: tokens.in\n\tcp tokens.in $@\n' >>Makefile
    make -j4
    rm lists/tokens.def
    make -j4 fksgen-check "$@"
    tick
    echo 'TOKEN(4, "do", extra)' >>tokens.in
    make fksgen-check "$@" 2>err
    grep 'tokens\.def:2:.*warning: ' err
    edit tokens.in 's/, extra//'
    cp keywords.c before.c
    stops 'keywords.c is stale' make -j4 fksgen-check "$@"
    cmp before.c keywords.c
}

# no_built_in_rule RECIPE BUILD PROGRAM
no_built_in_rule() {
    $1
    keeps_the_table_from_make "$2" "$3" keywords.c
}

no_built_in_rule_under_regenerate_no() {
    have_fksgen
    no_built_in_rule with_a_copy 'make FKSGEN_REGENERATE=no' ./lexer
}

# no_built_in_rule_in_cxx SUFFIX
no_built_in_rule_in_cxx() {
    in_cxx 'make -j4' ./lexer "$1"
    keeps_the_table_from_make make ./lexer "keywords$1"
}

no_built_in_rule_for_a_missing_table() {
    $1
    rm keywords.c
    printf '%s\n' %% 'start: ;' >keywords.y
    make keywords.c
    [ ! -e keywords.c ]
}

vpath_is_set_late() {
    with_a_copy
    have_fksgen
    echo 'VPATH = ..' >>Makefile
    mkdir out
    make -C out -f ../Makefile -I ..
    add_a_keyword
    make -C out -f ../Makefile -I ..
    answers out/lexer '1 2'
    make fksgen-check
}

# first_generation_outside SOURCE VARIABLE...
first_generation_outside() {
    source=$1
    shift
    with_a_copy
    have_fksgen
    rm keywords.c keywords.h
    mkdir out vendor
    make -C out -f ../Makefile -I .. VPATH=absent:../ "$@" "$source" fksgen-check
    [ -s "out/$source" ]
}

a_cross_build() {
    $1
    have_fksgen
    add_a_keyword
    PKG_CONFIG_SYSROOT_DIR=$PWD/root PKG_CONFIG_PATH=$prefix/share/pkgconfig make
    answers ./lexer '1 2'
}

only_pkg_config_knows() {
    without_a_copy
    add_a_keyword
    PKG_CONFIG_PATH=$prefix/share/pkgconfig make
    answers ./lexer '1 2'
}

a_copy_finds_only_the_runtime() {
    with_a_copy
    have_fksgen
    # shellcheck disable=SC2016 # make expands it
    make FKSGEN_FLAGS= 'CPPFLAGS=$(FKSGEN_CFLAGS)' >log
    contains keywords.c 'fks.h"'
    lacks log "$prefix/include"
    answers ./lexer '1 0'
}

files_are_missing_too() {
    with_a_copy
    rm keywords.yaml
    make
    stops 'fksgen is not installed' make fksgen-check
    rm keywords.c keywords.o
    exits 2 make
    contains err 'keywords.c is missing, and fksgen is not installed'
}

regenerate_no() {
    with_a_copy
    obeys_regenerate_no 'make FKSGEN_REGENERATE=no' ./lexer .
    stops 'must be yes or no, not never' make FKSGEN_REGENERATE=never
}

two_inputs_for_one_source() {
    with_a_copy
    have_fksgen
    mkdir other
    echo '[else]' >other/keywords.yaml
    stops 'keywords.yaml and other/keywords.yaml would both generate' \
        make FKSGEN_TABLES='keywords.yaml other/keywords.yaml' FKSGEN_DIR=.
    git diff --quiet
    add_a_keyword
    make FKSGEN_TABLES='keywords.yaml ./keywords.yaml keywords.yaml' >log 2>err
    [ ! -s err ]
    [ "$(grep -c '^fksgen' log)" -eq 1 ]
}

the_check_is_honest() {
    with_a_copy
    have_fksgen
    stops 'FKSGEN is empty' make fksgen-check FKSGEN=
    edit keywords.yaml 's/^default: 0/&\nseed: random/'
    make keywords.c
    make fksgen-check
    add_a_keyword
    stops 'keywords.c is stale' make fksgen-check
    as_from_release "$later_release" keywords.h
    stops "needs fksgen $later_release" make fksgen-check
}

the_program_is_wrong() {
    with_a_copy
    make keywords.c FKSGEN=/no/such >log 2>&1
    says 'there is no program /no/such'
    stops Error make keywords.c FKSGEN=false
}

a_copy_with_crlf() {
    with_a_copy
    have_fksgen
    with_crlf fksgen.mk Makefile keywords.yaml
    add_a_keyword
    make
    answers ./lexer '1 2'
}

# Git is set up as on Windows, and the project's path has a space.
as_a_submodule() {
    fksgen_repository "$WORK/origin"
    mkdir 'My Projects'
    cd 'My Projects'
    project .
    recipe Make makefile | sed "s|^include .*|$(recipe 'fksgen as a git submodule' makefile)|" >Makefile
    echo 'idle:' >>Makefile
    git init -q .
    git -c core.autocrlf=true -c protocol.file.allow=always \
        submodule add "file://$WORK/origin" third_party/fksgen
    commit
    make idle
    add_a_keyword
    make PKG_CONFIG_FOR_BUILD=false >log 2>&1
    contains log 'keywords.yaml has changed, but fksgen cannot be built without'
    answers ./lexer '1 0'
    make FKSGEN_REGENERATE=no
    [ ! -e third_party/fksgen/build ]
    git -C third_party/fksgen ls-files --eol gen runtime templates Makefile >log
    contains log host-build.sh
    lacks log w/crlf

    git checkout keywords.yaml
    rm ./*.o
    cross_compiler
    PKG_CONFIG_SYSROOT_DIR=$PWD/root make -j4 CC="$cross_cc" CFLAGS=-Dargc=@ BUILD=elsewhere
    contains "$cross_log" keywords.c
    lacks "$cross_log" gen/
    is_clean
    nothing_to_do

    edit third_party/fksgen/gen/version.h 's/"[0-9.]*"/"9.9.9"/'
    add_a_keyword
    make -j4
    contains keywords.c 'fksgen 9.9.9'
    answers ./lexer '1 2'
}

for recipe in with_a_copy without_a_copy; do
    check follows $recipe vendors
    check follows $recipe builds_without_fksgen
    check on_busybox follows $recipe builds_without_fksgen
    check a_cross_build $recipe
    check no_built_in_rule $recipe make ./lexer
    check no_built_in_rule $recipe make_outside out/lexer
    check no_built_in_rule_for_a_missing_table $recipe
done
check follows with_a_copy keeps_a_random_seed
check follows with_a_copy works_in_a_team
check on_busybox follows with_a_copy works_in_a_team
check in_an_awkward_folder by_full_paths vendors
check in_an_awkward_folder by_full_paths builds_without_fksgen
check in_an_awkward_folder the_names_are_awkward
check follows with_a_copy follows_a_list
check in_cxx make_outside out/lexer
check only_the_setting_makes_cxx
check the_check_cannot_run
check only_s_silences
check regenerate_no
check two_inputs_for_one_source
check the_check_is_honest
check the_program_is_wrong
check a_copy_with_crlf
check outside_the_tree vendors
check outside_the_tree builds_without_fksgen
check the_next_make_does_nothing
check the_flags_change
check one_step_makes_both -j1
check one_step_makes_both -j4
check the_input_is_generated
check the_list_is_generated
check the_list_is_generated FKSGEN_REGENERATE=no
check no_built_in_rule_under_regenerate_no
check no_built_in_rule_in_cxx .c
check no_built_in_rule_in_cxx .cpp
check vpath_is_set_late
check first_generation_outside ../keywords.c
check first_generation_outside ../vendor/keywords.c FKSGEN_DIR=vendor
check first_generation_outside made/keywords.c FKSGEN_DIR=made/
check only_pkg_config_knows
check a_copy_finds_only_the_runtime
check files_are_missing_too
check as_a_submodule
finish
