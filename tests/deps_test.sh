#!/bin/sh
# gen/tools/deps.sh, on a PATH of stand-ins: nothing is really installed.
. tests/lib.sh

# machine USER_ID PROGRAM...: has the basic tools and these programs, which only log their calls.
machine() {
    mkdir bin
    ln -s /bin/true bin/pkg-config
    for tool in cat sort tr env; do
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
    holds err "Install these packages, or your system's equivalents (the names are Debian's):" \
        '  clang-tidy shellcheck'
}

check nothing_is_missing
check as_root
check as_a_user
check elsewhere
finish
