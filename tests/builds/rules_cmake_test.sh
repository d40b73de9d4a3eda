#!/bin/sh
# fksgen_generate, through the manual's recipes.
. tests/lib.sh
. tests/builds/projects.sh

export CMAKE_GENERATOR=Ninja

# lists: the standard input is the rest of CMakeLists.txt.
lists() {
    printf 'cmake_minimum_required(VERSION 3.13)\nproject(lexer C)\n' >CMakeLists.txt
    cat >>CMakeLists.txt
}

# An fksgen in the system's prefixes must not be found.
configure() {
    cmake -S . -B out -DCMAKE_FIND_USE_CMAKE_SYSTEM_PATH=OFF "$@"
}

build() {
    [ -d out ] || configure
    cmake --build out
}

vendoring() {
    project vendor
    cp "$prefix/share/fksgen/fksgen.cmake" vendor
    recipe 'Vendoring with CMake' cmake | lists
    commit
}

in_the_build_tree() {
    project vendor
    rm -r vendor
    recipe CMake cmake | lists
}

# follows GENERATOR CASE
follows() {
    CMAKE_GENERATOR=$1
    vendoring
    $2 build out/lexer vendor
    git checkout -q .
    tick
    build
    cmake --build out --target clean
    is_clean
}

regenerates() {
    build
    answers "${1:-out/lexer}" '1 0'
    add_a_keyword
    build
    answers "${1:-out/lexer}" '1 2'
    build >log
    lacks log 'Generating|Building'
}

# with_a_list GENERATOR RECIPE FOLDER
with_a_list() {
    CMAKE_GENERATOR=$1
    $2
    [ "$3" = vendor ] || edit CMakeLists.txt 's/--fatal-warnings/--seed 1 $<$<BOOL:1>:--enum>/'
    follows_a_list build out/lexer "$3"
    cmake --build out --target clean
    [ "$3" = out ] || [ -s "$3/keywords.c" ]
    edit lists/tokens.def 's/(5,/(6,/'
    build
    answers out/lexer '7 6'
}

# in_cxx HEADING CASE
in_cxx() {
    cxx_project vendor
    cp "$prefix/share/fksgen/fksgen.cmake" vendor
    recipe "$1" cmake | sed 's/main\.c/&c/' | lists
    edit CMakeLists.txt 's/project(lexer C/& CXX/'
    $2 build out/lexer
}

cxx_needs_no_runtime() {
    cxx_project vendor .cpp
    use_a_namespace
    have_fksgen
    printf '%s\n' 'enable_language(CXX)' 'find_package(fksgen)' 'add_executable(lexer main.cc)' \
        'fksgen_generate(lexer INPUT keywords.yaml VENDOR vendor OUTPUT keywords.cpp)' | lists
    build
    answers out/lexer '1 0'
    ls vendor >listing
    holds listing keywords.cpp keywords.h
}

only_the_setting_makes_cxx() {
    in_the_build_tree
    have_fksgen
    echo '  namespace: 3' >>keywords.yaml
    configure
    echo '{keywords: [if], "namespace": lang}' >keywords.yaml
    stops 'add CXX to project()' configure
}

the_options_change() {
    $1
    have_fksgen
    edit keywords.yaml 's/if: 1/IF: 1/'
    build
    answers out/lexer '0 0'
    edit CMakeLists.txt 's/OPTIONS/& --ignore-case/'
    build
    answers out/lexer '1 0'
}

# The table is not standalone, so it needs fks.h where fksgen is missing.
the_package_vendors_the_runtime() {
    in_the_build_tree
    edit CMakeLists.txt 's/keywords.yaml/& VENDOR tables OUTPUT c\/table.c/'
    configure -DCMAKE_PREFIX_PATH="$prefix"
    cmp tables/fks.h "$ROOT/runtime/fks.h"
    rm -r out
    edit CMakeLists.txt "s|^find_package.*|include(\"$prefix/share/fksgen/fksgen.cmake\")|"
    build
    answers out/lexer '1 0'
    rm tables/c/table.c
    stops 'table.c is missing' configure
}

the_program_is_replaced() {
    vendoring
    cp "$prefix/bin/fksgen" program
    configure -DFKSGEN_EXECUTABLE="$PWD/program"
    build
    tick
    printf '#!/bin/sh\nexec "%s" --ignore-case "$@"\n' "$prefix/bin/fksgen" >program
    build
    contains vendor/keywords.c 'ignore_case true'
}

# the_input_is_generated GENERATOR
the_input_is_generated() {
    CMAKE_GENERATOR=$1
    in_the_build_tree
    have_fksgen
    cat >>CMakeLists.txt <<'END'
add_custom_command(OUTPUT made.yaml DEPENDS keywords.yaml
  COMMAND ${CMAKE_COMMAND} -E copy ${CMAKE_SOURCE_DIR}/keywords.yaml made.yaml)
fksgen_generate(lexer INPUT ${CMAKE_BINARY_DIR}/made.yaml HEADER keywords.h)
END
    edit CMakeLists.txt '/INPUT keywords.yaml/d'
    regenerates
}

# from_another_directory GENERATOR ARGUMENTS: the package is found in a third one.
from_another_directory() {
    CMAKE_GENERATOR=$1
    in_the_build_tree
    have_fksgen
    mkdir package app tables
    echo 'find_package(fksgen REQUIRED)' >package/CMakeLists.txt
    echo 'add_executable(lexer ../main.c)' >app/CMakeLists.txt
    echo '[if]' >tables/inner.yaml
    cat >tables/CMakeLists.txt <<END
fksgen_generate(lexer INPUT ../keywords.yaml $2)
fksgen_generate(lexer INPUT inner.yaml $2 OPTIONS --static)
END
    echo '#include "inner.c"' >>main.c
    printf 'add_subdirectory(%s)\n' package app tables | lists
    regenerates out/app/lexer
}

# The target's root holds a package whose program does not run here.
toolchain() {
    cross_compiler
    mkdir root
    cp -R "$prefix" root/usr
    printf '#!/absent/loader\n' >root/usr/bin/fksgen
    cat >toolchain.cmake <<END
set(CMAKE_SYSTEM_NAME Linux)
set(CMAKE_C_COMPILER "$cross_cc")
set(CMAKE_MAKE_PROGRAM "$(command -v ninja)" CACHE FILEPATH "")
set(CMAKE_FIND_ROOT_PATH "$PWD/root")
set(CMAKE_FIND_ROOT_PATH_MODE_PACKAGE ONLY)
set(CMAKE_FIND_ROOT_PATH_MODE_PROGRAM ONLY)
END
}

# cross_compiles RECIPE OPTION...
cross_compiles() {
    $1
    shift
    have_fksgen
    toolchain
    configure -DCMAKE_TOOLCHAIN_FILE=toolchain.cmake "$@"
    regenerates
    lacks "$cross_log" "$prefix/include"
}

cross_compiles_with_the_targets_package() {
    cross_compiles "$1" -DCMAKE_PREFIX_PATH="$PWD/root/usr"
}

fetched() {
    fksgen_repository "$WORK/origin"
    mkdir 'with a space'
    cd 'with a space'
    in_the_build_tree
    recipe 'Fetching fksgen' cmake | lists
    toolchain
    CC=$cross_cc CFLAGS=-Dfiles_print=@ configure -DCMAKE_TOOLCHAIN_FILE=toolchain.cmake \
        -DFKSGEN_URL="file://$WORK/origin" -DFKSGEN_COMMIT="$(git -C "$WORK/origin" rev-parse HEAD)"
    regenerates
    lacks "$cross_log" gen/main.c
}

as_a_subdirectory() {
    vendoring
    fksgen_repository "$PWD/third_party/fksgen"
    { recipe 'Fetching fksgen' cmake 2 && recipe 'Vendoring with CMake' cmake | sed 1d; } | lists
    add_a_keyword
    configure -DPKG_CONFIG_FOR_BUILD=false >log 2>&1
    says 'keywords.yaml has changed, but fksgen cannot be built'
    build
    answers out/lexer '1 0'
    tick
    configure -DPKG_CONFIG_FOR_BUILD=
    build
    answers out/lexer '1 2'
    edit third_party/fksgen/gen/version.h 's/"[0-9.]*"/"9.9.9"/'
    build
    contains vendor/keywords.c 'fksgen 9.9.9'
}

# refuses MESSAGE ARGUMENTS
refuses() {
    vendoring
    edit CMakeLists.txt "s/VENDOR vendor.*/$2)/"
    stops "$1" configure
}

regenerate_off() {
    vendoring
    have_fksgen
    configure -DFKSGEN_REGENERATE=OFF
    obeys_regenerate_no build out/lexer vendor
    configure -DFKSGEN_REGENERATE=no
    cmp vendor/keywords.c "$WORK/packaged.c"
    configure -DFKSGEN_REGENERATE=ON
    contains vendor/keywords.c unless
}

# two_targets ARGUMENTS ARGUMENTS
two_targets() {
    lists <<END
include(vendor/fksgen.cmake)
add_executable(one main.c)
add_executable(two main.c)
fksgen_generate(one INPUT $1)
fksgen_generate(two INPUT $2)
END
}

# The generator is slow, which leaves time for a second run to start.
tables_share_a_name() {
    CMAKE_GENERATOR='Unix Makefiles'
    vendoring
    printf '#!/bin/sh\ncase $* in *--check*) ;; *" -o "*) echo >>"%s"; sleep 0.2 ;; esac\nexec "%s" "$@"\n' \
        "$PWD/runs" "$prefix/bin/fksgen" >slow
    chmod +x slow
    configure -DFKSGEN_EXECUTABLE="$PWD/slow"
    mkdir other
    for input in keywords.c89.yaml keywords.c99.yaml other/keywords.yaml; do
        cp keywords.yaml $input
    done
    for place in 'VENDOR vendor' ''; do
        two_targets "keywords.c89.yaml $place" "keywords.c99.yaml $place"
        stops "$PWD/keywords.c89.yaml and $PWD/keywords.c99.yaml would both generate" configure
        two_targets "keywords.yaml $place" "other/keywords.yaml $place OUTPUT other.c"
        stops "$PWD/keywords.yaml and $PWD/other/keywords.yaml would both generate" configure
        two_targets "keywords.yaml $place" "keywords.yaml $place OPTIONS --ignore-case"
        stops 'in two different ways' configure
        two_targets "keywords.yaml $place" "./keywords.yaml $place"
        rm -f runs
        configure
        cmake --build out -j4
        holds runs ''
        answers out/two '1 0'
    done
}

# In a build inside the source tree, even a table that is not vendored lies beside the user's files.
a_build_step_keeps_a_handwritten_file() {
    in_the_build_tree
    have_fksgen
    echo 'int mine;' >keywords.c
    stops 'keywords.c was not written by fksgen' cmake .
    mv keywords.c mine.c
    cmake .
    cp mine.c keywords.h
    stops 'keywords.h was not written by fksgen' cmake --build .
    cmp mine.c keywords.h
}

# A race is rarely lost, so the traces show whether there could be one.
two_configurations_share_a_folder() {
    vendoring
    have_fksgen
    edit CMakeLists.txt 's/ OPTIONS --standalone//'
    edit CMakeLists.txt 's/^add_executable/string(RANDOM RANDOM_SEED 1 unused)\n&/'
    for tree in debug release; do
        cmake -S . -B $tree --trace-expand --trace-source=fksgen.cmake 2>trace
        grep -o "file(WRITE $PWD/vendor/[^ ]*" trace >>written
        rm vendor/fks.h
    done
    [ "$(sort -u written | wc -l)" -eq 2 ]
    add_a_keyword
    cmake debug &
    cmake release
    wait $!
    cmp vendor/fks.h "$ROOT/runtime/fks.h"
    ls -A vendor >listing
    holds listing fks.h fksgen.cmake keywords.c keywords.h
}

the_vendored_runtime_is_guarded() {
    mkdir "it's [1] (old)"
    cd "it's [1] (old)"
    vendoring
    have_fksgen
    edit CMakeLists.txt 's/ OPTIONS --standalone//'
    echo 'int mine;' >vendor/fks.h
    stops "fks.h is not fksgen's runtime" configure
    holds vendor/fks.h 'int mine;'
    cp "$ROOT/tests/fixtures/runtime-1.0.0/fks.h" vendor
    configure
    cmp vendor/fks.h "$ROOT/runtime/fks.h"
    with_crlf vendor/fks.h vendor/fksgen.cmake
    configure
    contains vendor/fks.h "$(printf '\r')"

    cp vendor/keywords.c vendor/later.c
    as_from_release "$later_release" vendor/later.c
    echo '#define FKS_LATER' >>vendor/fks.h
    add_a_keyword
    configure
    contains vendor/keywords.c unless
    contains vendor/fks.h FKS_LATER
}

the_program_is_wrong() {
    vendoring
    have_fksgen
    configure -DFKSGEN_EXECUTABLE=/no/such >log 2>&1
    says 'FKSGEN_EXECUTABLE is /no/such, which is not an fksgen'
    recipe CMake cmake | lists
    configure >log 2>&1
    says 'FKSGEN_EXECUTABLE is /no/such, which is not an fksgen'
}

asks_for() {
    printf 'cmake_minimum_required(VERSION 3.19)\nproject(p NONE)\nfind_package(fksgen %s REQUIRED)\n' \
        "$1" >CMakeLists.txt
    configure -DCMAKE_PREFIX_PATH="$prefix"
}

version_ranges() {
    version=$("$prefix/bin/fksgen" --version | cut -d ' ' -f 2)
    for request in 1.0 "$version EXACT" "1.0...$version" "$version...<$later_release"; do
        asks_for "$request"
    done
    for request in "$later_release" "1.0...<$version" 1.0...1.0.9; do
        stops 'compatible with requested version' asks_for "$request"
    done
}

for generator in Ninja 'Unix Makefiles'; do
    check follows "$generator" vendors
    check from_another_directory "$generator" ''
    check the_input_is_generated "$generator"
    check with_a_list "$generator" vendoring vendor
    check with_a_list "$generator" in_the_build_tree out
done
check follows Ninja builds_without_fksgen
check follows Ninja keeps_a_random_seed
check follows Ninja works_in_a_team
check in_cxx CMake compiles_as_cxx
check in_cxx 'Vendoring with CMake' compiles_vendored_cxx
check cxx_needs_no_runtime
check only_the_setting_makes_cxx
check regenerate_off
check tables_share_a_name
check a_build_step_keeps_a_handwritten_file
check the_vendored_runtime_is_guarded
check two_configurations_share_a_folder
check in_an_awkward_folder follows Ninja keeps_a_random_seed
check the_program_is_wrong
check version_ranges
check from_another_directory Ninja 'VENDOR vendor'
for recipe in in_the_build_tree vendoring; do
    check the_options_change $recipe
    check cross_compiles_with_the_targets_package $recipe
done
check cross_compiles in_the_build_tree
check the_package_vendors_the_runtime
check the_program_is_replaced
check fetched
check as_a_subdirectory
check refuses 'usage: fksgen_generate' VENDOR
check refuses 'has no VENDOR folder, and no fksgen' ''
finish
