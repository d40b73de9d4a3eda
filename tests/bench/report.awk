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
        print line " not generated within " exceeded(set, "-", contender) " | | | | | | | | |"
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

function print_ratios(    s, i) {
    print "\n| Geometric mean | Sets not tuned on | Sets tuned on |\n| --- | ---: | ---: |"
    print_speeds("lookup", "fksgen", "1.0.0", streams)
    print_ratio("lookup, over 1.0.0-padded", "1.0.0-padded", "fksgen", streams)
    print_speeds("latency", "fksgen", "1.0.0", "latency")
    print_speeds("word loop", "fksgen", "vector-gperf", "words")
    print_speeds("whole lexer", "fksgen", "vector-gperf", "lexer")
    print_speeds("whole lexer with no-vector", "no-vector", "", "lexer")
    print_speeds("stand-in", "fksgen-gperf", "1.0.0-gperf", streams)
    print_speeds("lookup with the fastest settings", "fastest", "", streams)
    print_speeds("lookup with level_one: random", "random", "1.0.0", streams)
    print_speeds("lookup with optimize: size", "size", "", streams)
    print_ratio("bytes, over gperf's", "fksgen", "gperf", "bytes")
    print_ratio("bytes with optimize: size, over gperf's", "size", "gperf", "bytes")

    print "\n| Large set | Lookup, over 1.0.0 | Over Abseil | Bytes with optimize: size, over the default's |"
    print "| --- | ---: | ---: | ---: |"
    for (i = 1; i <= split("words-10k words-100k", s); i++)
        print "| " s[i] " | " ratio(s[i], "1.0.0", "fksgen", streams) " | " \
              ratio(s[i], "abseil", "fksgen", streams) " | " ratio(s[i], "size", "fksgen", "bytes") " |"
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
    print "| Set | Contender | Hits | Half | Misses | Source | Latency | Words | Lexer | Bytes | Generate, ms |"
    print "| --- | --- | ---: | ---: | ---: | ---: | ---: | ---: | ---: | ---: | ---: |"
    for (r = 1; r <= row_count; r++) {
        split(rows[r], row)
        print_row(row[1], row[2])
    }
    print_ratios()
    print_losses("fksgen", "a peer beats the default", "gperf gperf-l re2c triehash abseil bsearch cmph", measure_count)
    print_losses("fksgen-gperf", "gperf beats its stand-in", "gperf gperf-l", split(streams " latency", row))
}
