#!/bin/sh
# The programs of examples/recipes work and hold what docs/recipes.md quotes, and examples/compiler works.
. tests/lib.sh

page=$ROOT/docs/recipes.md
recipes=$ROOT/examples/recipes

# make_recipe PROGRAM VARIABLE=VALUE...
make_recipe() {
    for file in "$recipes"/*.yaml "$recipes"/*.[cy] "$recipes/form.h" "$recipes/Makefile"; do
        cp "$file" .
    done
    rm -f grammar.c # which a build in that folder may have left
    make FKSGEN="$FKSGEN" CFLAGS='-Wall -Wextra -Wpedantic -Werror' "$@"
}

# recipe_prints PROGRAM LINE...
recipe_prints() {
    program=$1
    shift
    make_recipe "$program"
    "./$program" >printed
    holds printed "$@"
}

dialect_is_chosen_at_build_time() {
    make_recipe dialects CPPFLAGS=-DWITH_ASM
    ./dialects >printed
    holds printed 'inline: name, then keyword; asm: keyword'
}

module_needs_no_library() {
    recipe_prints mount '2 -1'
    nm -u module.o >undefined
    lacks undefined '^ *U [^_]'
}

# block HEADING LANGUAGE
block() {
    awk -v heading="## $1" -v fence="\`\`\`$2" '
        /^## / { under = $0 == heading }
        inside && /^```$/ { exit }
        inside { print; found = 1 }
        under && $0 == fence { inside = 1 }
        END { exit !found }' "$page"
}

# The section's YAML is the input of the program that it links to, and its C is an excerpt of that.
page_quotes_the_program() {
    source=$(sed -n "/^## $1\$/,/^## /s|.*(\.\./examples/recipes/\([a-z.]*\)).*|\1|p" "$page")
    block "$1" yaml >input
    sed '/^name: kw$/d' "$recipes/${source%.*}.yaml" | diff - input
    block "$1" c >excerpt
    tr -s ' \n' '  ' <"$recipes/$source" >program
    contains program "$(tr -s ' \n' '  ' <excerpt)"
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
    check page_quotes_the_program "$heading"
done <"$WORK/headings"
check recipe_prints grammar 'a definition' 'an output' 'an output'
check recipe_prints dialects 'inline: name, then keyword; asm: name'
check recipe_prints operators 'keyword !in' 'keyword !' 'name in_stock' 'keyword #if' 'keyword #' 'name iffy'
check recipe_prints unicode 'name ifé' 'keyword if' 'keyword für'
check recipe_prints pieces keyword name keyword name keyword
check recipe_prints phrases 'order by, 10 bytes' 'order, 5 bytes' 'no keyword, 0 bytes'
check recipe_prints suffixes 'keyword defined?' 'name nil?' 'keyword nil'
check recipe_prints mnemonics '0xa9 0xad -1'
check dialect_is_chosen_at_build_time
check module_needs_no_library
check error_names_a_recipe
check compiler_works
check grammar_alone_adds_a_keyword
check compiler_refuses parser.y 's/ ELSE "else"/ UNSPELT&/' T_ELSE
check compiler_refuses tokens.yaml 's/\[var\]/[let-mut]/' 'scan can never find'
finish
