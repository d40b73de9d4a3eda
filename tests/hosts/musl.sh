#!/bin/sh
# The generator on musl, without its YAML reader.
. tests/hosts/same_output.sh

other() {
    "$BUILD/musl/without-yaml" "$@"
}

gperf_options() {
    ln -s "$BUILD/musl/without-yaml" fksgen
    ln -s fksgen fksgen-gperf
    here=$PWD
    cd "$ROOT"
    FKSGEN=$here/fksgen BUILD=$here sh tests/gperf/gperf_options_test.sh
}

check_same_output
check gperf_options
finish
