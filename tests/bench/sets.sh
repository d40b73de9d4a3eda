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

# Further sets, on which the generator's parameters were not tuned.
macros() {
    echo "#include <$1>" | cc -dM -E - | awk -v pattern="$2" '$2 ~ pattern { print $2 }' | sort
}
macros errno.h '^E[A-Z0-9]+$' >errno.txt
macros linux/input-event-codes.h '^KEY_[A-Z0-9_]+$' >input-keys.txt
macros elf.h '^R_X86_64_[A-Z0-9_]+$' >relocations.txt
every 200 <dictionary >words-200.txt

# The C library's headers, then the C++ library's.
dpkg -L libc6-dev | grep -x '/usr/include/[^/]*\.h' | sort | xargs cat >source
cat "/usr/include/c++/$(g++ -dumpversion)"/bits/* >>source
