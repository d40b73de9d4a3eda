#!/bin/sh
# Installs what the named groups need and the machine lacks: deps.sh build check lint ...
set -eu

# Group, Debian package, and how to tell that it is there: a command on the PATH, a pkg-config
# module, a file, a header, or a runtime that clang can link, for a sanitizer or for WebAssembly.
needs() {
    cat <<'END'
build       gcc                      command cc
build       libc6-dev                header  stdio.h
build       pkg-config               command pkg-config
build       libcyaml-dev             module  libcyaml
build       libyaml-dev              module  yaml-0.1
check       check                    module  check
check       g++                      command c++
check       binutils                 command objdump
check       cmake                    command cmake
check       meson                    command meson
check       ninja-build              command ninja
check       git                      command git
check       gperf                    command gperf
check       bison                    command bison
check       busybox                  command busybox
check       autoconf                 command autoconf
check       automake                 command automake
lint        clang                    command clang
lint        clang-format             command clang-format
lint        clang-tidy               command clang-tidy
lint        shellcheck               command shellcheck
lint        gcc-mingw-w64-x86-64     command x86_64-w64-mingw32-gcc
lint        avr-libc                 command avr-gcc
lint        libabsl-dev              module  absl_flat_hash_map
fuzz        clang                    command clang
fuzz        libclang-rt-dev          runtime fuzzer
portability clang                    command clang
portability libclang-rt-dev          runtime msan
portability clang-19                 command clang-19
portability libc++-dev               file    /usr/include/c++/v1/stddef.h
portability bison                    command bison
portability g++                      command g++
portability tcc                      command tcc
portability qemu-user                command qemu-s390x
portability gcc-s390x-linux-gnu      command s390x-linux-gnu-gcc
portability libc6-dev-s390x-cross    file    /usr/s390x-linux-gnu/lib/libc.a
portability gcc-arm-linux-gnueabihf  command arm-linux-gnueabihf-gcc
portability libc6-dev-armhf-cross    file    /usr/arm-linux-gnueabihf/lib/libc.a
portability gcc-aarch64-linux-gnu    command aarch64-linux-gnu-gcc
portability libc6-dev-arm64-cross    file    /usr/aarch64-linux-gnu/lib/libc.a
portability gcc-mingw-w64-x86-64     command x86_64-w64-mingw32-gcc
portability gcc-avr                  command avr-gcc
portability avr-libc                 file    /usr/lib/avr/include/stdint.h
portability simavr                   command simavr
hosts       gcc-mingw-w64-x86-64     command x86_64-w64-mingw32-gcc
hosts       musl-tools               command musl-gcc
hosts       gperf                    command gperf
windows     wine                     command wine
windows     wine64                   command wineserver
bench       clang                    command clang
bench       g++                      command g++
bench       git                      command git
bench       gperf                    command gperf
bench       re2c                     command re2c
bench       libabsl-dev              module  absl_flat_hash_map
bench       libcmph-tools            command cmph
bench       wamerican-huge           file    /usr/share/dict/american-english-huge
bench       time                     file    /usr/bin/time
bench       locales                  file    /usr/share/i18n/locales
bench       gcc-avr                  command avr-gcc
bench       avr-libc                 file    /usr/lib/avr/include/stdint.h
bench       simavr                   command simavr
bench       gcc-arm-none-eabi        command arm-none-eabi-gcc
bench       wasi-libc                file    /usr/lib/wasm32-wasi/libc.a
bench       libclang-rt-dev-wasm32   wasm    builtins
bench       lld                      command wasm-ld
bench       nodejs                   command node
END
}

is_present() {
    case $1 in
    command) command -v "$2" ;;
    module) "${PKG_CONFIG:-pkg-config}" --exists "$2" ;;
    file) test -e "$2" ;;
    header) echo "#include <$2>" | cc -E - ;;
    runtime) ls "$(clang --print-runtime-dir)/libclang_rt.$2"* ;;
    wasm) ls "$(clang --print-resource-dir)/lib/wasi/libclang_rt.$2"* ;;
    esac >/dev/null 2>&1
}

missing=$(needs | while read -r group package kind name; do
    case " $* " in
    *" $group "*) is_present "$kind" "$name" </dev/null || echo "$package" ;;
    esac
done | sort -u | tr '\n' ' ')
[ -n "$missing" ] || exit 0

as_root=
[ "$(id -u)" -eq 0 ] || as_root=sudo
if ! command -v apt-get >/dev/null || ! command -v "${as_root:-apt-get}" >/dev/null; then
    # shellcheck disable=SC2086 # one word a package
    sh "$(dirname "$0")/packages.sh" $missing >&2
    exit 1
fi

echo "Installing ${missing% }"
[ "${V:-0}" != 0 ] || exec >/dev/null # apt reports failures on standard error
$as_root apt-get update -qq
# shellcheck disable=SC2086 # one word a package
$as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends $missing
