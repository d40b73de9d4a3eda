#!/bin/sh
# fksgen-update.sh, through the manual's recipes for Meson and Automake.
. tests/lib.sh
. tests/builds/projects.sh

update=$prefix/share/fksgen/fksgen-update.sh

meson_project() {
    project vendor
    cp "$update" vendor
    { echo "project('lexer', 'c')" && recipe 'Vendoring with Meson' meson; } >meson.build
    commit
}

meson_build() {
    [ -d out ] || meson setup out
    ninja -C out
}

by_meson() {
    meson_project
    $1 meson_build out/lexer vendor
}

meson_notices_an_upgrade() {
    meson_project
    mkdir "$WORK/bin"
    cp "$prefix/bin/fksgen" "$WORK/bin"
    PATH=$WORK/bin:$PATH
    meson_build
    tick
    printf '#!/bin/sh\nexec "%s" --ignore-case "$@"\n' "$prefix/bin/fksgen" >"$WORK/bin/fksgen"
    meson_build
    contains vendor/keywords.c 'ignore_case true'
}

# Projects made for earlier releases run the script while Meson configures.
meson_runs_the_script_itself() {
    meson_project
    cat >meson.build <<'END'
project('lexer', 'c')
run_command('sh', 'vendor/fksgen-update.sh', find_program('fksgen').full_path(),
  'keywords.yaml', 'vendor/keywords.c', 'vendor/keywords.h', '--standalone', check: true)
executable('lexer', 'main.c', 'lexer.c', 'vendor/keywords.c', include_directories: 'vendor')
END
    have_fksgen
    meson_build
    add_a_keyword
    meson_build
    answers out/lexer '1 2'
}

as_cxx() {
    sed 's/main\.c/&c/; s/keywords\.c/&c/g'
}

meson_in_cxx() {
    cxx_project vendor .cc
    cp "$update" vendor
    { echo "project('lexer', 'c', 'cpp')" && recipe 'Vendoring with Meson' meson | as_cxx; } >meson.build
    compiles_vendored_cxx meson_build out/lexer
}

meson_without_vendoring() {
    cxx_project vendor
    rm -r vendor
    use_a_namespace
    use_a_list
    { echo "project('lexer', 'c', 'cpp')" && recipe Meson meson | as_cxx; } >meson.build
    edit meson.build "s|input: .*|& depend_files: 'lists/tokens.def',|"
    have_fksgen
    export PKG_CONFIG_PATH="$prefix/share/pkgconfig"
    meson_build
    edit lists/tokens.def 's/(1,/(7,/'
    meson_build
    answers out/lexer '7 0'
}

# autoconfigure MACRO...: the standard input is Makefile.am.
autoconfigure() {
    cp "$update" vendor
    : >lexer.h
    cat >Makefile.am
    printf '%s\n' 'AC_INIT([lexer], [1])' 'AM_INIT_AUTOMAKE([foreign])' "$@" \
        'AC_CONFIG_FILES([Makefile])' AC_OUTPUT >configure.ac
    autoreconf -i -Wall -Werror
}

automake_build() {
    [ -d out ] || (mkdir out && cd out && ../configure CXXFLAGS=)
    make -C out
}

automake_in_cxx() {
    cxx_project vendor .cc
    recipe Automake automake | as_cxx | autoconfigure AC_PROG_CC AC_PROG_CXX
    compiles_vendored_cxx automake_build out/lexer
}

# A grammar among the sources gives the Makefile a rule from .y to .c.
automake_keeps_the_table() {
    project vendor
    printf '%s\n' '%{' 'static int yylex(void) { return 0; }' 'static void yyerror(const char *s) { (void)s; }' \
        '%}' %% 'start: ;' >parser.y
    recipe Automake automake | sed 's/lexer\.h/& parser.y/' | autoconfigure AC_PROG_CC AC_PROG_YACC
    keeps_the_table_from_make automake_build out/lexer vendor/keywords.c
    rm -r out
    ./configure
    have_fksgen
    keeps_the_table_from_make 'make lexer FKSGEN_REGENERATE=no' ./lexer vendor/keywords.c
}

cxx_in_a_c_file() {
    cxx_project vendor
    have_fksgen
    set -- sh "$update" fksgen keywords.yaml vendor/keywords.c vendor/keywords.h --standalone
    exits 0 "$@"
    [ ! -s err ]
    use_a_namespace
    exits 0 "$@"
    holds err 'warning: vendor/keywords.c is C++, as keywords.yaml sets a namespace; name it vendor/keywords.cc'
}

# Leaves the project's own tarball, which the later cases start from.
automake_distributes() {
    project vendor
    recipe Automake automake | autoconfigure AC_PROG_CC
    have_fksgen
    ./configure
    make dist
    mv lexer-1.tar.gz "$WORK"
    add_a_keyword
    make lexer
    answers ./lexer '1 2'
    make maintainer-clean
    [ -s vendor/keywords.c ]
    [ -s vendor/keywords.h ]
}

# by_automake CASE COMMAND
by_automake() {
    tar -xzf "$WORK/lexer-1.tar.gz"
    cd lexer-1
    commit
    mkdir out
    (cd out && ../configure)
    $1 "$2" out/lexer vendor
}

script_build() {
    sh "$update" fksgen "$PWD/keywords.yaml" "$PWD/vendor/keywords.c" "$PWD/vendor/keywords.h" \
        --standalone && $CC -Ivendor main.c vendor/keywords.c -o lexer
}

by_the_script() {
    project vendor
    commit
    $1 script_build ./lexer vendor
}

meson_is_told_not_to_regenerate() {
    export FKSGEN_REGENERATE=no
    by_meson obeys_regenerate_no
}

the_script_is_misused() {
    project vendor
    set -- keywords.yaml vendor/keywords.c vendor/keywords.h --standalone
    stops 'must be yes or no, not never' env FKSGEN_REGENERATE=never sh "$update" fksgen "$@"
    exits 0 sh "$update" /no/such "$@"
    holds err 'warning: there is no program /no/such'
    exits 1 sh "$update" false "$@"
}

a_copy_with_crlf() {
    project vendor
    have_fksgen
    cp "$update" copy.sh
    with_crlf copy.sh
    add_a_keyword
    update=copy.sh
    script_build
    answers ./lexer '1 2'
}

a_changed_list_draws_no_warning() {
    project vendor
    use_a_list
    generate vendor/keywords.c
    edit lists/tokens.def 's/(1,/(7,/'
    exits 0 script_build
    [ ! -s err ]
    answers ./lexer '1 0'
}

a_table_without_a_header() {
    echo '[if]' >'my words.yaml'
    exits 1 sh "$update" fksgen 'my words.yaml' 'new folder/kw.c' '' --static
    holds err 'error: new folder/kw.c is missing, and fksgen is not installed, so it cannot be generated from my words.yaml'
    have_fksgen
    sh "$update" fksgen 'my words.yaml' 'new folder/kw.c' '' --static --name kw
    fksgen --check --static --name kw 'my words.yaml' -o 'new folder/kw.c'
    exits 2 sh "$update" fksgen 'my words.yaml' kw.c
    contains err usage:
}

check by_meson vendors
check by_meson builds_without_fksgen
check meson_notices_an_upgrade
check by_meson follows_a_list
check meson_runs_the_script_itself
check meson_in_cxx
check meson_without_vendoring
check automake_in_cxx
check automake_keeps_the_table
check cxx_in_a_c_file
check automake_distributes
check by_automake follows_a_list 'make -j4 -C out'
check by_automake vendors 'make -j4 -C out'
check by_automake vendors 'make -j4 -C out lexer'
check by_automake builds_without_fksgen 'make -C out'
check by_automake obeys_regenerate_no 'make -C out FKSGEN_REGENERATE=no'
check meson_is_told_not_to_regenerate
check by_the_script keeps_a_random_seed
check by_the_script builds_without_fksgen
check by_the_script works_in_a_team
check on_busybox by_the_script builds_without_fksgen
check on_busybox by_the_script works_in_a_team
check on_busybox a_copy_with_crlf
check in_an_awkward_folder by_the_script keeps_a_random_seed
check the_script_is_misused
check a_copy_with_crlf
check a_changed_list_draws_no_warning
check a_table_without_a_header
finish
