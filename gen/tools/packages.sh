#!/bin/sh
# Says how to install the named Debian packages on each system: packages.sh gcc libyaml-dev ...
set -eu

# A package's name on Debian, Fedora, Arch, Alpine and Homebrew. A dash means that it needs none
# there: on macOS, the command line tools that Homebrew requires hold the compilers, and BusyBox
# does not run.
names() {
    cat <<'END'
autoconf        autoconf           autoconf    autoconf           autoconf
automake        automake           automake    automake           automake
binutils        binutils           binutils    binutils           -
bison           bison              bison       bison              bison
busybox         busybox            busybox     busybox            -
check           check-devel        check       check-dev          check
clang           clang              clang       clang              llvm
clang-format    clang-tools-extra  clang       clang-extra-tools  clang-format
clang-tidy      clang-tools-extra  clang       clang-extra-tools  llvm
cmake           cmake              cmake       cmake              cmake
g++             gcc-c++            gcc         g++                -
gcc             gcc                gcc         gcc                -
git             git                git         git                git
gperf           gperf              gperf       gperf              gperf
libabsl-dev     abseil-cpp-devel   abseil-cpp  abseil-cpp-dev     abseil
libc6-dev       glibc-devel        glibc       musl-dev           -
libclang-rt-dev compiler-rt        compiler-rt compiler-rt        llvm
libcyaml-dev    libcyaml-devel     libcyaml    libcyaml-dev       libcyaml
libyaml-dev     libyaml-devel      libyaml     yaml-dev           libyaml
lld             lld                lld         lld                lld
meson           meson              meson       meson              meson
ninja-build     ninja-build        ninja       samurai            ninja
nodejs          nodejs             nodejs      nodejs             node
pkg-config      pkgconf-pkg-config pkgconf     pkgconf            pkgconf
re2c            re2c               re2c        re2c               re2c
shellcheck      ShellCheck         shellcheck  shellcheck         shellcheck
END
}

# name_on SYSTEM PACKAGE: prints nothing for a package that the table lacks.
name_on() {
    names | while read -r debian fedora arch alpine homebrew; do
        [ "$debian" = "$2" ] || continue
        case $1 in
        Fedora) echo "$fedora" ;;
        Arch) echo "$arch" ;;
        Alpine) echo "$alpine" ;;
        Homebrew) echo "$homebrew" ;;
        esac
    done
}

# advise SYSTEM COMMAND PACKAGE...
advise() {
    system=$1 command=$2 known='' unknown=''
    shift 2
    for package; do
        name=$(name_on "$system" "$package")
        case "$known - " in
        *" $name "*) ;;
        *) if [ -n "$name" ]; then known="$known $name"; else unknown="$unknown $package"; fi ;;
        esac
    done
    [ -z "$known$unknown" ] ||
        printf '  %-9s %s\n' "$system" "${known:+$command$known}${unknown:+ (no known package for$unknown)}"
}

echo 'Some packages are missing. Install them with the command for your system:'
echo "  Debian    apt-get install $*"
advise Fedora 'dnf install' "$@"
advise Arch 'pacman -S' "$@"
advise Alpine 'apk add' "$@"
advise Homebrew 'brew install' "$@"
case " $* " in *' libcyaml-dev '*)
    echo 'Where libcyaml has no package, as on stable Alpine and MSYS2, see docs/vendoring.md.'
    ;;
esac
echo "Only Debian's names are tested. The others were not tried."
