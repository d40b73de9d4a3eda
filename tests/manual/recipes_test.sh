#!/bin/sh
# Each recipe of docs/recipes.md prints what the page says, and examples/compiler works.
# shellcheck disable=SC2016 # the compiler's wrapper expands its own variables
. tests/lib.sh

page=$ROOT/docs/recipes.md

# Writes the blocks under a heading to files. A paragraph that starts with a file's name in
# backquotes names the next block; the commands and their output go to `commands` and `expected`.
extract() {
    awk -v heading="## $1" '
        /^## / { wanted = $0 == heading }
        !wanted { next }
        /^```$/ { file = ""; next }
        file { print >file; next }
        /^```/ { file = $0 == "```sh" ? "commands" : $0 == "```text" ? "expected" : name }
        /^`[A-Za-z.]+` / && previous == "" { name = substr($1, 2, length($1) - 2) }
        { previous = $0 }' "$page"
}

# The commands find the generator under test, and a compiler that takes no warning.
recipe_works() {
    extract "$1"
    mkdir bin
    ln -s "$FKSGEN" bin/fksgen
    printf '#!/bin/sh\nPATH=${PATH#*:} exec %s -Wall -Wextra -Wpedantic -Werror "$@"\n' "$CC" >bin/cc
    chmod +x bin/cc
    PATH=$PWD/bin:$PATH CC=cc sh -e commands >printed
    diff expected printed
}

module_needs_no_library() {
    recipe_works 'Build with no C library'
    nm -u module.o >undefined
    lacks undefined '^ *U [^_]'
}

error_names_a_recipe() {
    exits 1 "$FKSGEN" "$ROOT/tests/diagnostics/duplicate-rows.yaml"
    grep -x "## $(sed -n '1s/.* see "\(.*\)" in .*/\1/p' err)" "$page"
}

# make_compiler VARIABLE=VALUE...
make_compiler() {
    make FKSGEN="$FKSGEN" CFLAGS="-std=c11 $STRICT_C $SANITIZE" "$@"
}

copy_compiler() {
    for file in Makefile tokens.yaml parser.y lexer.h lexer.c main.c squares.txt; do
        cp "$ROOT/examples/compiler/$file" .
    done
}

# compiles_to INSTRUCTIONS: of the program on standard input, with commas between them.
compiles_to() {
    exits 0 ./compiler
    sed 's/^ *//' out | paste -sd, - >listing
    holds listing "$1"
}

compiler_works() {
    copy_compiler
    make_compiler
    compiles_to "$(printf %s 'push 1,define n,L1:,load n,push 3,<=,load n,load n,!=,not,and,unless L2,' \
        'load n,push 2,<,load n,push 1,push 1,<<,==,or,unless L3,load n,load n,*,print,jump L4,' \
        'L3:,push 0,load n,-,print,L4:,load n,push 1,+,store n,jump L1,L2:')" <squares.txt
    printf 'let assert = iffy;' | compiles_to 'load iffy,define assert'
    printf 'print order or!notes and not android;' |
        compiles_to 'load order,load notes,not,load android,not,and,or,print'
    for stranger in '&' 2x; do
        printf 'print 1;\nprint %s;' "$stranger" | exits 1 ./compiler
        contains err 'line 2: syntax error, unexpected invalid token'
    done

    rm tokens.o
    make_compiler CPPFLAGS=-DWITH_ASSERT
    printf 'assert 1; __assert 2;' | compiles_to 'push 1,assert,push 2,assert'
}

grammar_alone_adds_a_keyword() {
    copy_compiler
    make_compiler CFLAGS=
    printf 'halt;' | exits 1 ./compiler
    touch -t 200001010000 ./*
    awk '{ print }
        /^%token LET / { print "%token HALT \"halt\"" }
        /^  \| "print"/ { print "  | \"halt\" \";\" { emit_token(T_HALT); }" }' \
        "$ROOT/examples/compiler/parser.y" >parser.y
    make_compiler CFLAGS=
    printf 'while 1 { halt; }' | compiles_to 'L1:,push 1,unless L2,halt,jump L1,L2:'
}

# compiler_refuses FILE SCRIPT MESSAGE: the build stops once sed has changed the file.
compiler_refuses() {
    copy_compiler
    sed "$2" "$ROOT/examples/compiler/$1" >"$1"
    exits 2 make_compiler tokens.o
    contains err "$3"
}

sed -n 's/^## //p' "$page" >"$WORK/headings"
while read -r heading; do
    check recipe_works "$heading"
done <"$WORK/headings"
check module_needs_no_library
check error_names_a_recipe
check compiler_works
check grammar_alone_adds_a_keyword
check compiler_refuses parser.y 's/ ELSE "else"/ UNSPELT&/' T_ELSE
check compiler_refuses tokens.yaml 's/\[var\]/[let-mut]/' 'scan can never find'
finish
