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
        print line " not generated within " exceeded(set, "-", contender) " | | | | | | | | | | | | | | |"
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

function print_speeds(label, contender, wanted) {
    print_ratio(label ", over gperf", "gperf-best", contender, wanted)
    if (mean_ratio(untuned " " tuned, compilers[1], "old-" contender, contender, wanted))
        print_ratio(label ", over the last release", "old-" contender, contender, wanted)
}

function print_callers(label, contender) {
    print_speeds(label ", adding", contender, streams)
    print_speeds(label ", branching", contender, branching)
}

function print_languages(    sets) {
    sets = "python pascal java"
    print "\nOn languages' keywords, over the last release: padded lookup " ratio(sets, "old-padded", "padded", streams) \
          ", its latency " ratio(sets, "old-padded", "padded", "latency") ", word loop " ratio(sets, "old-padded", "padded", "words") "."
}

# How much of the time that a scan which costs nothing would save over gperf, ours does save.
function way_to_limit(measure,    c, ours, limit, text) {
    for (c = 1; c <= compiler_count; c++) {
        ours = mean_ratio(untuned, compilers[c], "padded", "gperf-best", measure)
        limit = mean_ratio(untuned, compilers[c], "limit", "gperf-best", measure)
        text = text (c > 1 ? " / " : "") (ours && limit ? sprintf("%.0f%%", 100 * (1 - ours) / (1 - limit)) : "-")
    }
    return text
}

function print_limit(    m, i) {
    print "\n| Over gperf | kw_scan | The limit | Of the way there |\n| --- | ---: | ---: | ---: |"
    for (i = 1; i <= split("words lexer parser", m); i++)
        print "| " m[i] " | " ratio(untuned, "gperf-best", "padded", m[i]) " | " ratio(untuned, "gperf-best", "limit", m[i]) " | " way_to_limit(m[i]) " |"
}

function print_bytewise(    b, i, c, line) {
    print "\n| With a bytewise C library, branching, over gperf | Default | Plain, Carter-Wegman | Plain, multiply-shift |\n| --- | ---: | ---: | ---: |"
    for (b = 1; b <= build_count; b++) {
        line = "| " builds[b] " |"
        for (i = 1; i <= split("fksgen clarity clarity-shift", c); i++)
            line = line " " build_ratio(builds[b], "gperf-best", c[i], branching) " |"
        if (builds[b] ~ /bytewise/)
            print line
    }
}

function build_ratio(build, top, bottom, wanted) {
    return figure(mean_ratio(untuned, build, top, bottom, wanted), "%.2f")
}

function both_ratios(build, contender, wanted) {
    return build_ratio(build, "gperf-best", contender, wanted) " (" build_ratio(build, "old-" contender, contender, wanted) ")"
}

# The most that a stream of half hits costs over one of hits, on any set. A jump shows here.
function worst_mix(build, contender,    s, i, hits, worst) {
    split(untuned, s)
    for (i in s) {
        hits = result(s[i], build, contender, "hits")
        if (hits && result(s[i], build, contender, "half") / hits > worst)
            worst = result(s[i], build, contender, "half") / hits
    }
    return figure(worst, "%.2f")
}

function print_builds(    b, build) {
    print "\n| Over gperf built alike (and over the last release) | Lookup | Branching | Padded lookup | Word loop | Whole lexer | With a parser | Mixed over hits, at worst |"
    print "| --- | ---: | ---: | ---: | ---: | ---: | ---: | ---: |"
    for (b = 1; b <= build_count; b++) {
        build = builds[b]
        if (build ~ /bytewise/)
            continue
        print "| " build " | " both_ratios(build, "fksgen", streams) " | " both_ratios(build, "fksgen", branching) " | " \
              both_ratios(build, "padded", streams) " | " \
              both_ratios(build, "padded", "words") " | " both_ratios(build, "padded", "lexer") " | " both_ratios(build, "padded", "parser") " | " \
              worst_mix(build, "fksgen") " / " worst_mix(build, "padded") " |"
    }
}

function print_sets(    s, i) {
    print "\n| Set | Lookup, over the last release | Padded | Latency | Bytes | Lookup, over gperf | On hits | Plain, branching | Over Abseil |"
    print "| --- | ---: | ---: | ---: | ---: | ---: | ---: | ---: | ---: |"
    for (i = 1; i <= split(untuned " " tuned " " tiny " words-10k words-100k", s); i++)
        print "| " s[i] " | " ratio(s[i], "old-fksgen", "fksgen", streams) " | " ratio(s[i], "old-padded", "padded", streams) " | " \
              ratio(s[i], "old-fksgen", "fksgen", "latency") " | " ratio(s[i], "fksgen", "old-fksgen", "bytes") " | " \
              ratio(s[i], "gperf-best", "fksgen", streams) " | " ratio(s[i], "gperf-best", "fksgen", "hits") " | " \
              ratio(s[i], "gperf-best", "clarity-shift", branching) " | " ratio(s[i], "abseil", "fksgen", streams) " |"
}

function print_ratios() {
    print "\n| Geometric mean | Sets not tuned on | Sets tuned on |\n| --- | ---: | ---: |"
    print_callers("lookup", "fksgen")
    print_callers("padded lookup", "padded")
    print_speeds("latency", "fksgen", "latency")
    print_speeds("latency of the padded lookup", "padded", "latency")
    print_speeds("a short text, repeated", "fksgen", "repeated")
    print_speeds("word loop", "padded", "words")
    print_speeds("word loop with scan_str", "scan-str", "words")
    print_speeds("word loop with scan_padded", "scan-padded", "words")
    print_speeds("whole lexer", "padded", "lexer")
    print_ratio("whole lexer, over gperf after our scan", "vector-gperf", "padded", "lexer")
    print_speeds("lexer with a parser", "padded", "parser")
    print_callers("stand-in", "stand-in")
    print_callers("padded lookup with layout: flat", "flat")
    print_ratio("the same, over the padded lookup", "padded", "flat", streams)
    print_callers("lookup with level_one: random", "random")
    print_callers("lookup with optimize: size", "size")
    print_speeds("word loop with optimize: size", "size", "words")
    print_callers("plain lookup, Carter-Wegman", "clarity")
    print_callers("plain lookup, multiply-shift", "clarity-shift")
    print_speeds("plain lexer with a parser, multiply-shift", "clarity-shift", "parser")
    print_ratio("lookup with ignore_case the other way, over the last release", "old-other-case", "other-case", streams)
    print_ratio("16-bit lookup, over narrowing for gperf", "narrow-gperf", "utf16", streams)
    print_ratio("the same, branching", "narrow-gperf", "utf16", branching)
    print_ratio("16-bit lookup, over the last release", "old-utf16", "utf16", streams)
    print_ratio("bytes, over gperf's", "fksgen", "gperf", "bytes")
    print_ratio("bytes of kw_scan, over the last release's", "padded", "old-padded", "bytes")
    print_ratio("bytes with optimize: size, over gperf's", "size", "gperf", "bytes")
    print_languages()
    print_limit()
    print_bytewise()
    print_builds()
    print_sets()
    print "\nTime with ignore_case, over the time without: " \
          ratio("python java capabilities pthread words-200 sysconf input-keys", "other-case", "fksgen", streams) "."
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
    print "| Set | Contender | Hits | Half | Misses | Source | Branching: hits | Half | Misses | Source | Latency | Words | Lexer | Parser | Repeated | Bytes | Generate, ms |"
    print "| --- | --- | ---: | ---: | ---: | ---: | ---: | ---: | ---: | ---: | ---: | ---: | ---: | ---: | ---: | ---: | ---: |"
    for (r = 1; r <= row_count; r++) {
        split(rows[r], row)
        print_row(row[1], row[2])
    }
    print_ratios()
    print_losses("fksgen", "a peer beats the default", "gperf gperf-l re2c abseil", measure_count - 1)
    print_losses("stand-in", "gperf beats its stand-in", "gperf gperf-l", split(streams " " branching " latency", row))
}
