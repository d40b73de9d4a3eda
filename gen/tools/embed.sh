#!/bin/sh
# Prints the C that defines embedded_files (gen/write/embedded.h) for the files named.
set -eu

echo '#include "write/embedded.h"'
number=0
for file; do
    echo "static const unsigned char file${number}[] = {"
    od -A n -t u1 -v "$file" | sed 's/[0-9][0-9]*/&,/g'
    echo '0};'
    number=$((number + 1))
done

echo 'const struct embedded_file embedded_files[] = {'
number=0
for file; do
    echo "{\"${file#*/}\", file$number},"
    number=$((number + 1))
done
echo '{0, 0}};'
