#!/bin/sh
# A header in `includes` may choose the C library's features, and may use <stddef.h> and <stdint.h>
# without including them, whatever it is called.
# shellcheck disable=SC2086 # a compiler and its flags are a list of words
. tests/lib.sh

# tables HEADER VALUE: in the three forms that put `includes` in different places.
tables() {
    printf '%s\n' 'name: kw' "includes: [$1]" 'value_type: long' "keywords: {a: '$2'}" >kw.yaml
    "$FKSGEN" kw.yaml -o plain.c
    "$FKSGEN" kw.yaml --standalone -o kw.c --header kw.h
    "$FKSGEN" kw.yaml --name other --standalone --static -o other.h
    printf '%s\n' '#include "kw.h"' '#include "other.h"' \
        '#ifndef NO_LIBRARY' '#include <inttypes.h>' '#include <stdlib.h>' '#endif' \
        "int main(void) { return kw_value(\"a\", 1) != ($2) || other_value(\"a\", 1) != ($2); }" >main.c
}

works() {
    $1 -I"$ROOT/runtime" -c plain.c
    $1 main.c kw.c -o program
    ./program
    ran kw.c kw.h other.h
}

compiles() {
    $1 -I"$ROOT/runtime" -fsyntax-only plain.c kw.c main.c
}

# Every name that C99 gives the two headers. The fast types must be the C library's, or the header's
# structs would have another layout in the user's other files.
uses_every_name() {
    echo 'struct all { size_t a; ptrdiff_t b; wchar_t c; intptr_t d; uintptr_t e; intmax_t f; uintmax_t g;'
    for width in 8 16 32 64 _least8 _least16 _least32 _least64 _fast8 _fast16 _fast32 _fast64; do
        echo "int${width}_t s$width; uint${width}_t u$width;"
    done
    echo '};'
    for width in 8 16 32 64 _LEAST8 _LEAST16 _LEAST32 _LEAST64 _FAST8 _FAST16 _FAST32 _FAST64 PTR MAX; do
        echo "typedef char limits${width}[INT${width}_MIN < 0 && UINT${width}_MAX / 2 == INT${width}_MAX ? 1 : -1];"
    done
    for width in 8 16 32 64 MAX; do
        echo "typedef char constants${width}[INT${width}_C(1) == UINT${width}_C(1) ? 1 : -1];"
    done
    for type in PTRDIFF SIG_ATOMIC WCHAR WINT; do
        echo "typedef char limits_${type}[${type}_MIN < ${type}_MAX ? 1 : -1];"
    done
    echo 'typedef char others[SIZE_MAX > 0 && sizeof NULL > 1 ? 1 : -1];'
    echo 'enum { LAST = offsetof(struct all, u_fast64) };'
}

# header NAME LINE...
header() {
    name=$1
    shift
    printf '%s\n' '#ifndef GUARD' '#define GUARD' "$@" '#endif' >"$name"
}

gnu_source='#ifndef _GNU_SOURCE
#define _GNU_SOURCE
#endif
#include <fcntl.h>'

# g++ defines _GNU_SOURCE itself, and the test would then show nothing.
chooses_features() {
    header "$2" "$gnu_source"
    tables "$2" O_DIRECT
    works "$1 -U_GNU_SOURCE"
}

includes_nothing() {
    header "$3" "$(uses_every_name)"
    tables "$3" LAST
    $1 "$2"
}

does_both() {
    header types.h "$(uses_every_name)"
    echo "$gnu_source" >platform.h
    tables 'types.h, <stdbool.h>, platform.h' 'O_DIRECT + LAST'
    works "$1"
    printf '%s\n' '#include <stddef.h>' '#include <stdint.h>' '#include "types.h"' "$gnu_source" \
        'long kw_value(const char *, size_t);' \
        'int main(void) { return kw_value("a", 1) != O_DIRECT + LAST; }' >apart.c
    $1 -D_GNU_SOURCE apart.c kw.c -o program
    ./program
}

# The C library declares just what it would if the header came first, as it does in the user's files.
# Only intptr_t differs, which comes from whichever header is read first.
library_sees() {
    compiler=$1
    shift
    printf '#define %s\n' "$@" >platform.h
    printf '#include <%s.h>\n' fcntl signal stdio stdlib string sys/stat time unistd >>platform.h
    tables platform.h 1
    for file in platform.h kw.h; do
        $compiler -Werror -O2 -E $file -o expanded
        awk '/^# [0-9]/ { is_kept = $3 ~ /\/(fcntl2?|signal|stdio2?|stdlib|string[_a-z]*|stat|time|unistd|getopt_posix)\.h"/ }
            is_kept && /^[^#]/ && !/ intptr_t;/' expanded >$file.declared
    done
    contains kw.h.declared fopen
    diff platform.h.declared kw.h.declared
}

# The source includes <limits.h>, which has a MAX_INPUT too.
own_limit_stays() {
    header own.h '#define MAX_INPUT 4096'
    tables own.h 'MAX_INPUT + CHAR_BIT'
    printf '%s\n' '#include "kw.h"' 'int main(void) { return kw_value("a", 1) != 4104; }' >main.c
    works "$CC -Wall -Werror"
    $CC -Wall -Werror -I"$ROOT/runtime" main.c plain.c -o program
    ./program
}

# Here only the exact-width types are on offer before the user's header.
clang_elsewhere() {
    header types.h 'typedef uint32_t flags; typedef uintptr_t address; enum { LAST = sizeof(size_t) };'
    tables types.h 'LAST + UINT8_MAX'
    compiles "clang --target=x86_64-w64-mingw32 -std=c99 $STRICT_C"
}

# libc++'s <stddef.h> reads the C library's features.
offsets_are_wide_with_libcxx() {
    header platform.h '#define _FILE_OFFSET_BITS 64' '#include <stdio.h>'
    tables platform.h 1
    printf '%s\n' '#include "kw.h"' '#ifndef __USE_FILE_OFFSET64' '#error off_t is narrow' '#endif' >probe.cc
    clang++ -stdlib=libc++ -fsyntax-only probe.cc
}

# An old glibc's <features.h> turns these two on by default, as this stand-in does.
old_defaults_do_not_leak() {
    mkdir old
    printf '%s\n' '#define _BSD_SOURCE 1' '#define _SVID_SOURCE 1' '#include_next <features.h>' >old/features.h
    header platform.h '#if defined(_BSD_SOURCE) || defined(_SVID_SOURCE)' '#error leaked' '#endif'
    tables platform.h 1
    clang -isystem old -fsyntax-only kw.h
}

standard_headers_need_no_care() {
    tables '<stdio.h>, <errno.h>' 'EOF + EDOM + UINT8_MAX'
    lacks kw.h 'push_macro|stdint-gcc'
    works "$CC -std=c99 $STRICT_C"
}

# serves C CXX
serves() {
    for each in "$1 -std=c99 $STRICT_C" "$2 -xc++ -std=c++11 $STRICT"; do
        check chooses_features "$each" platform.h
        check includes_nothing works "$each" config.h
    done
    check does_both "$1 -Wall -Werror"
    check library_sees "$1" '_FILE_OFFSET_BITS 64' '_FORTIFY_SOURCE 2' _GNU_SOURCE
    check library_sees "$1" '_POSIX_C_SOURCE 200112L'
    check library_sees "$2 -xc++" '_XOPEN_SOURCE 600'
}

serves "$CC" "$CXX"
! has clang || serves clang clang++
for compiler in tcc musl-gcc; do
    ! has $compiler || check does_both "$compiler -Wall -Werror"
done
for compiler in x86_64-w64-mingw32-gcc avr-gcc; do
    ! has $compiler || check includes_nothing compiles "$compiler -std=c99 $STRICT_C" types.h
done
# Debian's compiler for Cortex-M comes without a C library.
! has arm-none-eabi-gcc || check includes_nothing compiles "arm-none-eabi-gcc -DNO_LIBRARY -std=c99 $STRICT_C" types.h
! has clang || ! has x86_64-w64-mingw32-gcc || check clang_elsewhere
check includes_nothing compiles "$CC -std=c99 -ffreestanding $STRICT_C" types.h
! has clang || check old_defaults_do_not_leak
! needs libc++ clang++ -xc++ -stdlib=libc++ -include cstddef -E /dev/null || check offsets_are_wide_with_libcxx
check own_limit_stays
check standard_headers_need_no_care
finish
