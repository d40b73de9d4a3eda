# Prints the results as Markdown. A cell holds one figure for each compiler.

function figure(number, format) {
    return number ? sprintf(format, number) : "-"
}

function cell(set, contender, measure, format,    c, text) {
    for (c = 1; c <= compiler_count; c++)
        text = text (c > 1 ? " / " : "") figure(result(set, compilers[c], contender, measure), format)
    return text
}

# The limit that a generator (compiler "-") or a compiler passed, or "".
function exceeded(set, compiler, contender,    limit) {
    limit = (set, compiler, contender, "exceeded") in value ? value[set, compiler, contender, "exceeded"] : ""
    gsub(/_/, " ", limit)
    return limit
}

function print_row(set, contender,    i, c, line) {
    line = "| " set " | " contender " |"
    if (exceeded(set, "-", contender)) {
        print line " not generated within " exceeded(set, "-", contender) " | | | | | | | | | |"
        return
    }
    for (i = 1; i <= measure_count; i++)
        line = line " " cell(set, contender, measures[i], "%.1f") " |"
    line = line " " cell(set, contender, "bytes", "%d")
    for (c = 1; c <= compiler_count; c++) {
        if (exceeded(set, compilers[c], contender))
            line = line " (not compiled by " compilers[c] " within " exceeded(set, compilers[c], contender) ")"
    }
    print line " | " figure(result(set, "-", contender, "generate"), "%d") " |"
}

function ratio(sets, top, bottom, wanted,    c, text) {
    for (c = 1; c <= compiler_count; c++)
        text = text (c > 1 ? " / " : "") figure(mean_ratio(sets, compilers[c], top, bottom, wanted), "%.2f")
    return text
}

function print_ratio(label, top, bottom, wanted) {
    print "| " label " | " ratio(untuned, top, bottom, wanted) " | " ratio(tuned, top, bottom, wanted) " |"
}

function print_speeds(label, contender, peer, wanted) {
    print_ratio(label ", over gperf", "gperf-best", contender, wanted)
    if (peer)
        print_ratio(label ", over " peer, peer, contender, wanted)
}

function print_build(build, label) {
    print "| " label " | " figure(mean_ratio(untuned, build, "gperf-best", "fksgen", streams), "%.2f") " | " \
          figure(mean_ratio(untuned, build, "gperf-best", "padded", streams), "%.2f") " | " \
          figure(mean_ratio(untuned, build, "gperf-best", "padded", "lexer"), "%.2f") " |"
}

function print_ratios(    s, i) {
    print "\n| Geometric mean | Sets not tuned on | Sets tuned on |\n| --- | ---: | ---: |"
    print_speeds("lookup", "fksgen", "released", streams)
    print_speeds("padded lookup", "padded", "released-padded", streams)
    print_speeds("latency", "fksgen", "released", "latency")
    print_speeds("a short text, repeated", "fksgen", "released", "repeated")
    print_speeds("word loop", "padded", "released-padded", "words")
    print_speeds("whole lexer", "padded", "released-padded", "lexer")
    print_ratio("whole lexer, over vector-gperf", "vector-gperf", "padded", "lexer")
    print_speeds("whole lexer with no-vector", "no-vector", "", "lexer")
    print_speeds("stand-in", "fksgen-gperf", "released-gperf", streams)
    print_speeds("lookup with the fastest settings", "fastest", "", streams)
    print_speeds("lookup with level_one: random", "random", "first", streams)
    print_speeds("lookup with optimize: size", "size", "released-size", streams)
    print_ratio("bytes, over gperf's", "fksgen", "gperf", "bytes")
    print_ratio("bytes of kw_scan, over released", "padded", "released-padded", "bytes")
    print_ratio("bytes with optimize: size, over gperf's", "size", "gperf", "bytes")

    print "\n| Over gperf built in the same way | Lookup | Padded lookup | Whole lexer |\n| --- | ---: | ---: | ---: |"
    print_build("gcc", "gcc")
    print_build("clang", "clang")
    print_build("not-gnu", "clang with -fgnuc-version=0")
    print_build("portable", "gcc with FKS_PORTABLE and the stack protector")
    print_build("wasm", "WebAssembly under Node")
    print_build("unoptimized", "gcc -O0")

    print "\n| Set | Lookup, over released | Latency | Bytes | Lookup, over first | Bytes | Lookup, over Abseil |"
    print "| --- | ---: | ---: | ---: | ---: | ---: | ---: |"
    for (i = 1; i <= split(untuned " " tuned " words-10k words-100k", s); i++)
        print "| " s[i] " | " ratio(s[i], "released", "fksgen", streams) " | " \
              ratio(s[i], "released", "fksgen", "latency") " | " ratio(s[i], "fksgen", "released", "bytes") " | " \
              ratio(s[i], "first", "fksgen", streams) " | " ratio(s[i], "fksgen", "first", "bytes") " | " \
              ratio(s[i], "abseil", "fksgen", streams) " |"
    print "\nTime with ignore_case, over the time without: " \
          ratio("c11 cpp20 syscalls python java", "other-case", "fksgen", streams) "."
}

# The cells where the fastest of the peers beats the contender, among its first `count` measures.
function print_losses(contender, label, peer_list, count,    peers, r, c, i, p, row, ours, theirs, best, winner, text) {
    split(peer_list, peers)
    print "\n| Set | Where " label " (our speed over its speed) |\n| --- | --- |"
    for (r = 1; r <= row_count; r++) {
        split(rows[r], row)
        text = ""
        for (i = 1; i <= count && row[2] == contender; i++) {
            for (c = 1; c <= compiler_count; c++) {
                best = ours = result(row[1], compilers[c], contender, measures[i])
                for (p in peers) {
                    theirs = result(row[1], compilers[c], peers[p], measures[i])
                    if (theirs && theirs < best) {
                        best = theirs
                        winner = peers[p]
                    }
                }
                if (best < ours)
                    text = text sprintf("%s%s, %s: %s %.2f", text ? "; " : "", measures[i], compilers[c], winner, best / ours)
            }
        }
        if (text)
            print "| " row[1] " | " text " |"
    }
}

END {
    print "Processor: " processor "\n"
    print "| Set | Contender | Hits | Half | Misses | Source | Latency | Words | Lexer | Repeated | Bytes | Generate, ms |"
    print "| --- | --- | ---: | ---: | ---: | ---: | ---: | ---: | ---: | ---: | ---: | ---: |"
    for (r = 1; r <= row_count; r++) {
        split(rows[r], row)
        print_row(row[1], row[2])
    }
    print_ratios()
    print_losses("fksgen", "a peer beats the default", "gperf gperf-l re2c triehash abseil bsearch cmph", measure_count - 1)
    print_losses("fksgen-gperf", "gperf beats its stand-in", "gperf gperf-l", split(streams " latency", row))
}
