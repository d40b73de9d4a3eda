#!/bin/sh
# gen/tools/deps.sh, on a PATH of stand-ins: nothing is really installed.
. tests/lib.sh

# machine USER_ID PROGRAM...: has the basic tools and these programs, which only log their calls.
machine() {
    mkdir bin
    ln -s /bin/true bin/pkg-config
    for tool in cat sort tr env sh dirname sed; do
        ln -s "$(command -v $tool)" bin
    done
    printf '#!/bin/sh\necho %s\n' "$1" >bin/id
    chmod +x bin/id
    shift
    for program in "$@"; do
        printf '#!/bin/sh\necho "%s $*" >>calls\n' "$program" >"bin/$program"
        chmod +x "bin/$program"
    done
}

deps() {
    ln -s /bin/true bin/avr-gcc
    ln -s /bin/true bin/x86_64-w64-mingw32-gcc
    exits "$1" env PATH="$PWD/bin" /bin/sh "$ROOT/gen/tools/deps.sh" lint
}

nothing_is_missing() {
    machine 1000 clang clang-format clang-tidy shellcheck apt-get sudo
    deps 0
    [ ! -e calls ]
    [ ! -s out ]
}

as_root() {
    machine 0 clang clang-format apt-get sudo
    deps 0
    holds calls 'apt-get update -qq' 'apt-get install -qq -y --no-install-recommends clang-tidy shellcheck'
}

as_a_user() {
    machine 1000 clang clang-format clang-tidy apt-get sudo
    deps 0
    holds calls 'sudo apt-get update -qq' \
        'sudo env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends shellcheck'
}

elsewhere() {
    machine 1000 clang clang-format sudo
    deps 1
    holds err 'Some packages are missing. Install them with the command for your system:' \
        '  Debian    apt-get install clang-tidy shellcheck' \
        '  Fedora    dnf install clang-tools-extra ShellCheck' \
        '  Arch      pacman -S clang shellcheck' \
        '  Alpine    apk add clang-extra-tools shellcheck' \
        '  Homebrew  brew install llvm shellcheck' \
        "Only Debian's names are tested. The others were not tried."
}

# bare_machine PROGRAM...: has make and these, but no compiler and no library.
bare_machine() {
    machine 0 "$@"
    rm bin/pkg-config
    ln -s "$(command -v make)" bin
    mkdir gen
    ln -s "$ROOT/Makefile" "$ROOT/tests" .
    ln -s "$ROOT/gen/tools" "$ROOT/gen/version.h" gen
}

# installs PACKAGES GOAL...: the goals after `deps` fail, since the stand-in installs nothing.
installs() {
    packages=$1
    shift
    bare_machine apt-get
    PATH=$PWD/bin make "$@" || :
    holds calls 'apt-get update -qq' "apt-get install -qq -y --no-install-recommends $packages"
}

every_system_can_build_and_check() {
    bare_machine
    exits 2 env PATH="$PWD/bin" make deps
    contains err libcyaml-devel
    contains err 'Where libcyaml has no package'
    lacks err 'no known'
}

a_package_without_an_equivalent() {
    sh "$ROOT/gen/tools/packages.sh" gperf triehash >printed
    contains printed '  Fedora    dnf install gperf (no known package for triehash)'
}

for_building='gcc libc6-dev libcyaml-dev libyaml-dev pkg-config'
for_checking='autoconf automake binutils bison busybox check cmake g++ gcc git gperf libc6-dev'
for_checking="$for_checking libcyaml-dev libyaml-dev meson ninja-build pkg-config"
for_hosts='gcc gcc-mingw-w64-x86-64 gperf libc6-dev libcyaml-dev libyaml-dev musl-tools pkg-config'

check nothing_is_missing
check as_root
check as_a_user
check elsewhere
check installs "$for_building" deps demo
check installs "$for_building" deps all install
check installs "$for_checking" deps
check installs "$for_checking" deps demo check
check installs "$for_checking" deps tests/input/cli_test.sh
check installs "$for_hosts" deps check-hosts
check installs "$for_hosts wine wine64" deps check-windows
check every_system_can_build_and_check
check a_package_without_an_equivalent
finish
