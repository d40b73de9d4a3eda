#!/bin/sh
# fksgen_generate, through the manual's recipes.
. tests/lib.sh
. tests/projects.sh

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
    ! configure >log 2>&1 || fail 'CMake accepted a missing table'
    tr -s '\n ' '  ' <log | grep 'table.c is missing'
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
    tr -s '\n ' '  ' <log | grep 'keywords.yaml has changed, but fksgen cannot be built'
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
    ! configure >log 2>&1 || fail 'CMake accepted it'
    tr -s '\n ' '  ' <log | grep -F "$1"
}

for generator in Ninja 'Unix Makefiles'; do
    check follows "$generator" vendors
    check from_another_directory "$generator" ''
done
check follows Ninja builds_without_fksgen
check follows Ninja keeps_a_random_seed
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
