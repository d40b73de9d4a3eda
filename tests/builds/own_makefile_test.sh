#!/bin/sh
# This project's own Makefile: what it prints, and how `make check` runs and counts the suites.
. tests/lib.sh

# A tree of links with a build of its own, which starts as a copy of the one under test.
built_tree() {
    for entry in Makefile gen runtime templates examples tests; do
        ln -s "$ROOT/$entry" .
    done
    mkdir -p build/tests
    cp -Rp "$BUILD/gen" "$BUILD"/embedded.* "$FKSGEN" "$BUILD/keysets" build
    cp -Rp "$BUILD/tests/e2e" build/tests
}

the_demo_is_quiet() {
    built_tree
    rm build/gen/main.o
    make demo >printed
    grep -x '  CC      gen/main.c' printed
    contains printed 'whale            not a keyword'
    lacks printed ' -[a-zA-Z]|.{60}'
    make -s demo >printed
    lacks printed '^  '
}

v_shows_the_commands() {
    built_tree
    rm build/gen/main.o
    make demo V=1 >printed
    grep -e '-std=c11 .* gen/main.c$' printed
    lacks printed '^  [A-Z]|printf'
}

# These are the variables as GNU Make 3.81 sets them.
only_s_silences() {
    built_tree
    make demo MAKEFLAGS=CFLAGS=-Os MFLAGS= >printed
    contains printed '  RUN '
    make demo MFLAGS='- --jobserver-fds=3,4 -sj' >printed
    lacks printed '^  '
}

# The copy of libcyaml has a name of its own, so the system's cannot stand in for it.
libraries_in_a_private_prefix() {
    built_tree
    mkdir -p private/lib/pkgconfig
    sed 's/libcyaml\.so\./libcyamL.so./' "$(pkg-config --variable=libdir libcyaml)/libcyaml.so" \
        >private/lib/libcyaml.so
    ln -s libcyaml.so "private/lib/$(objdump -p private/lib/libcyaml.so | sed -n 's/ *SONAME *//p')"
    sed "s|^libdir=.*|libdir=$PWD/private/lib|" "$(pkg-config --variable=pcfiledir libcyaml)/libcyaml.pc" \
        >private/lib/pkgconfig/libcyaml.pc
    rm build/fksgen
    make demo PKG_CONFIG_PATH="$PWD/private/lib/pkgconfig:${PKG_CONFIG_PATH-}" >printed
    contains printed 'whale            not a keyword'
    rm -r private
    exits 127 build/fksgen --version
}

one_static_program() {
    built_tree
    rm build/fksgen
    make demo LDFLAGS=-static >printed
    contains printed 'whale            not a keyword'
    objdump -p build/fksgen >headers
    lacks headers NEEDED
}

# The compiler is a stand-in, which says that it is for Windows and leaves empty files.
for_windows() {
    built_tree
    cat >cross <<'END'
#!/bin/sh
[ "$1" != -dumpmachine ] || exec echo x86_64-w64-mingw32
while [ "$1" != -o ]; do shift; done
: >"$2"
END
    chmod +x cross
    exits 0 make CC=./cross "$@"
    cd build/x86_64-w64-mingw32
    [ -e gen/read/yaml_settings.o ]
    cmp ../fksgen "$FKSGEN"
}

windows_without_libraries() {
    for_windows PKG_CONFIG=false
    contains ../../err 'Every file is compiled, but build/x86_64-w64-mingw32/fksgen.exe is not linked'
    [ ! -e fksgen.exe ]
    find include -type f | sort >headers
    holds headers include/cyaml/cyaml.h include/yaml.h
}

windows_with_libraries() {
    for_windows PKG_CONFIG=true
    [ -f fksgen.exe ]
    [ -f fksgen-gperf.exe ]
    [ ! -e include ]
}

# suite NAME LINE...
suite() {
    name=$1
    shift
    printf '%s\n' '. tests/lib.sh' "$@" >"tests/some/${name}_test.sh"
}

# A tree with no suites, whose unit program prints Check's summary for five cases.
tree_without_suites() {
    built_tree
    rm tests
    mkdir -p tests/some
    ln -s "$ROOT"/tests/tests.mk "$ROOT"/tests/lib.sh "$ROOT"/tests/run.sh "$ROOT"/tests/e2e tests
    printf '#!/bin/sh\necho "%s"\nexit %s\n' "$1" "$2" >build/unit
    chmod +x build/unit
}

# checks STATUS TOTALS
checks() {
    exits "$1" make -s -o build/unit check JOBS=2
    tail -n 1 out >last
    holds last "$2"
}

# Each end of the pipe opens only while the other suite is running.
suites_run_side_by_side() {
    tree_without_suites '100%: Checks: 5, Failures: 0, Errors: 0' 0
    mkfifo pipe
    suite reader "check timeout 300 cat '$PWD/pipe'" 'check true' finish
    suite writer "check timeout 300 tee '$PWD/pipe'" finish
    checks 0 'Total: 8 passed, 0 failed, 0 skipped, in 3 suites'
}

every_failure_is_counted() {
    tree_without_suites '40%: Checks: 5, Failures: 2, Errors: 1' 1
    suite failing 'check fail the reason' 'check true' finish
    suite dying 'check true' 'exit 3'
    suite unfinished 'check false'
    suite passing 'check true' finish
    checks 2 'Total: 4 passed, 6 failed, 0 skipped, in 5 suites; see dying_test failing_test unfinished_test unit'
    contains out '    the reason'
}

a_lost_status_is_counted() {
    tree_without_suites '100%: Checks: 5, Failures: 0, Errors: 0' 0
    # shellcheck disable=SC2016 # the suite expands it
    suite losing 'check lacks absent x' 'check lacks /dev/null "("' 'check lacks /dev/null x' \
        'check eval "must false | cat"' 'check eval '\'': "$(must false)"'\' 'check must true' finish
    checks 2 'Total: 7 passed, 4 failed, 0 skipped, in 2 suites; see losing_test'
}

skips_are_counted() {
    tree_without_suites '100%: Checks: 5, Failures: 0, Errors: 0' 0
    suite skipping '! has absent || check false' 'check eval "! runs_on VAX || false"' finish
    unset EXPECTED_SKIPS
    checks 0 'Total: 6 passed, 0 failed, 2 skipped, in 2 suites'
    contains out 'SKIPPED skipping_test: a test needs absent'
    export EXPECTED_SKIPS=absent
    checks 2 'Total: 6 passed, 1 failed, 1 skipped, in 2 suites; see skipping_test'
    contains out 'FAILED skipping_test: a test needs VAX'
}

check the_demo_is_quiet
check v_shows_the_commands
check only_s_silences
# Some systems have no static form of these libraries, and others load shared ones in another way.
libdir=$(pkg-config --variable=libdir libcyaml)
! needs libcyaml.so test -e "$libdir/libcyaml.so" || check libraries_in_a_private_prefix
! needs libcyaml.a test -e "$libdir/libcyaml.a" || ! runs_on Linux || check one_static_program
check windows_without_libraries
check windows_with_libraries
check suites_run_side_by_side
check every_failure_is_counted
check a_lost_status_is_counted
check skips_are_counted
finish
