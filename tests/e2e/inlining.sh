# shellcheck shell=sh
# shellcheck disable=SC2086 # flags are lists of words
# The cases of portability.sh that inline a table into callers with small buffers.

long_keywords='i if continue abcdefghijklmnopq abcdefghijklmnopqrstuvwxyz0123456789'
# These two differ only where a lookup must hash the middle.
alike_keywords="if $(printf 'k%020d%020d ' 1 0 2 0)"

# write_inlined KIND KEYWORDS OPTION...: KIND is SAFE for every function, PADDED or LOOKUP.
write_inlined() {
    kind=$1 keywords=$2 functions=lookup_padded,scan,word_length,prefix,prefix_str,value_at
    shift 2
    case $kind in
    SAFE) functions=$functions,lookup,key,value,find,lookup_str,scan_str ;;
    LOOKUP) functions=lookup,key ;;
    esac
    {
        printf '%s\n' 'value_type: int' 'fields: [{name: n, type: int, default: 0}]' keywords:
        printf '  - {key: %s, value: 1}\n' $keywords
    } | "$FKSGEN" - --name kw --static --functions $functions "$@" -o table.c
}

# inline_with COMPILER FLAG...
inline_with() {
    "$@" -D"$kind" -Wall -Wextra -Werror -I. -I"$ROOT/runtime" -S "$ROOT/tests/e2e/small_buffers.c"
}

inlines_quietly() {
    write_inlined "$@"
    inline_with gcc -O2 -DSIZE=12
    inline_with gcc -O3 -DSIZE=3 -DFLATTEN
    inline_with gcc -O3 -DSIZE=12 -DFLATTEN -DFKS_PORTABLE
    inline_with aarch64-linux-gnu-gcc -O2 -DSIZE=3 -DFLATTEN
    inline_with clang -O2 -DSIZE=12
    inline_with clang -O3 -DSIZE=3 -DFKS_PORTABLE
}

# Only FKS_PORTABLE lets the loops over a long key be inlined.
loops_inline_quietly() {
    write_inlined LOOKUP "$@"
    inline_with gcc -O3 -DSIZE=12 -DFLATTEN -DFKS_PORTABLE
}

# The table must leave the warning on for the code that follows it.
a_real_overrun_still_warns() {
    write_inlined PADDED "$long_keywords"
    printf '#include "%s"\n' table.c fks_dict.h >main.c
    echo 'char line[12]; int f(void) { return line[20]; }' >>main.c
    exits 1 gcc -O2 -Wall -Werror -I"$ROOT/runtime" -c main.c
    contains err array-bounds
}

check_inlining() {
    check inlines_quietly PADDED "$long_keywords"
    check inlines_quietly SAFE "$long_keywords"
    check loops_inline_quietly "$alike_keywords" --level-one random
    check loops_inline_quietly "$long_keywords" --optimize size
    check inlines_quietly DICTIONARY 'if'
    check a_real_overrun_still_warns
}
