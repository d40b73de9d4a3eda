#!/bin/sh
# Writes the benchmark's word lists, and the source text for its streams, to the current directory.
set -eu
export LC_ALL=C

for name in c11 cpp20 sql syscalls html-entities; do
    sed -n '/^keywords:/,$s/^  \(- \)\{0,1\}\([A-Za-z0-9_]*\).*/\2/p' "$ROOT/examples/$name.yaml" >$name.txt
done

# every COUNT: that many lines, evenly spread.
every() {
    awk -v count="$1" '{ line[NR] = $0 } END { for (i = 0; i < count; i++) print line[1 + int(i * NR / count)] }'
}
grep -x '[a-z]*' /usr/share/dict/american-english-huge | sort -u >dictionary
every 10000 <dictionary >words-10k.txt
every 100000 <dictionary >words-100k.txt

macros() {
    echo "#include <$1>" | cc -dM -E - | awk -v pattern="$2" '$2 ~ pattern { print $2 }' | sort
}
macros errno.h '^E[A-Z0-9]+$' >errno.txt
ls /usr/share/i18n/locales >locales.txt
macros elf.h '^R_X86_64_[A-Z0-9_]+$' >relocations.txt

# The generator was not tuned on these.
list() {
    tr -s ' ' '\n'
}
list >python.txt <<'END'
False None True and as assert async await break class continue def del elif else except finally for
from global if import in is lambda nonlocal not or pass raise return try while with yield
END
list >java.txt <<'END'
abstract assert boolean break byte case catch char class const continue default do double else enum
extends final finally float for goto if implements import instanceof int interface long native new
package private protected public return short static strictfp super switch synchronized this throw
throws transient try void volatile while
END
list >pascal.txt <<'END'
and array begin case const div do downto else end file for function goto if in label mod nil not of
or packed procedure program record repeat set then to type until var while with
END
every 200 <dictionary >words-200.txt
macros linux/capability.h '^CAP_[A-Z_]+$' >capabilities.txt
macros unistd.h '^_SC_[A-Z0-9_]+$' >sysconf.txt
macros linux/input-event-codes.h '^KEY_[A-Z0-9_]+$' >input-keys.txt
echo '#include <pthread.h>' | cc -E - | grep -oE '\bpthread_[a-z_]+ \(' | tr -d ' (' | sort -u >pthread.txt

# Tiny sets, which a user will try first.
echo GET HEAD POST PUT DELETE CONNECT OPTIONS TRACE PATCH | list >http.txt
echo true false null | list >json.txt
echo Mon Tue Wed Thu Fri Sat Sun | list >weekdays.txt

# For the longest match.
list >operators.txt <<'END'
[ ] ( ) { } . -> ++ -- & * + - ~ ! / % << >> < > <= >= == != ^ | && || ? : ; ... = *= /= %= += -= <<=
>>= &= ^= |= , # ##
END

# The C library's headers, then the C++ library's.
dpkg -L libc6-dev | grep -x '/usr/include/[^/]*\.h' | sort | xargs cat >source
cat "/usr/include/c++/$(g++ -dumpversion)"/bits/* >>source
