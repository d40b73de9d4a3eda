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

function print_row(set, contender,    m, i, c, line) {
    line = "| " set " | " contender " |"
    if (exceeded(set, "-", contender)) {
        print line " not generated within " exceeded(set, "-", contender) " | | | | | | | |"
        return
    }
    split(streams " latency lexer", m)
    for (i = 1; i <= 6; i++)
        line = line " " cell(set, contender, m[i], "%.1f") " |"
    line = line " " cell(set, contender, "bytes", "%d")
    for (c = 1; c <= compiler_count; c++) {
        if (exceeded(set, compilers[c], contender))
            line = line " (not compiled by " compilers[c] " within " exceeded(set, compilers[c], contender) ")"
    }
    print line " | " figure(result(set, "-", contender, "generate"), "%d") " |"
}

function print_ratio(label, sets, top, bottom, measures,    c, line) {
    for (c = 1; c <= compiler_count; c++)
        line = line " " figure(mean_ratio(sets, compilers[c], top, bottom, measures), "%.2f") " |"
    print "| " label " |" line
}

function print_ratios(    c, heading, rule, s, i) {
    for (c = 1; c <= compiler_count; c++) {
        heading = heading " " compilers[c] " |"
        rule = rule " ---: |"
    }
    print "\n| Geometric mean, against gperf's better mode in each cell |" heading "\n| --- |" rule
    print_ratio("speed, default", keyword_sets, "gperf-best", "fksgen", streams)
    print_ratio("speed, padded", keyword_sets, "gperf-best", "padded", streams)
    print_ratio("speed, fastest settings", keyword_sets, "gperf-best", "fastest", streams)
    print_ratio("speed, optimize: size", keyword_sets, "gperf-best", "size", streams)
    print_ratio("speed, as gperf's stand-in", keyword_sets, "gperf-best", "fksgen-gperf", streams)
    print_ratio("speed, default, latency", keyword_sets, "gperf-best", "fksgen", "latency")
    print_ratio("speed, default, whole lexer", keyword_sets, "gperf-best", "fksgen", "lexer")
    print_ratio("speed, default, further sets", further, "gperf-best", "fksgen", streams)
    print_ratio("speed, fastest settings, further sets", further, "gperf-best", "fastest", streams)
    print_ratio("bytes, default", keyword_sets, "fksgen", "gperf-best", "bytes")
    print_ratio("bytes, optimize: size", keyword_sets, "size", "gperf-best", "bytes")
    print_ratio("bytes, default, further sets", further, "fksgen", "gperf-best", "bytes")
    print_ratio("bytes, optimize: size, further sets", further, "size", "gperf-best", "bytes")
    print "\n| Time with ignore_case, against the time without |" heading "\n| --- |" rule
    print_ratio("sql", "sql", "fksgen", "other-case", streams)
    split("c11 cpp20 syscalls", s)
    for (i = 1; i <= 3; i++)
        print_ratio(s[i], s[i], "other-case", "fksgen", streams)
}

# The cells where the fastest peer beats the default.
function print_losses(    peers, m, r, c, i, p, row, ours, theirs, best, winner, text) {
    split("gperf gperf-l re2c triehash abseil bsearch cmph", peers)
    split(streams " latency lexer", m)
    print "\n| Set | Where a peer beats the default (our speed over its speed) |\n| --- | --- |"
    for (r = 1; r <= row_count; r++) {
        split(rows[r], row)
        text = ""
        for (i = 1; i <= 6 && row[2] == "fksgen"; i++) {
            for (c = 1; c <= compiler_count; c++) {
                best = ours = result(row[1], compilers[c], "fksgen", m[i])
                for (p in peers) {
                    theirs = result(row[1], compilers[c], peers[p], m[i])
                    if (theirs && theirs < best) {
                        best = theirs
                        winner = peers[p]
                    }
                }
                if (best < ours)
                    text = text sprintf("%s%s, %s: %s %.2f", text ? "; " : "", m[i], compilers[c], winner, best / ours)
            }
        }
        if (text)
            print "| " row[1] " | " text " |"
    }
}

END {
    print "| Set | Contender | Hits | Half | Misses | Source | Latency | Lexer | Bytes | Generate, ms |"
    print "| --- | --- | ---: | ---: | ---: | ---: | ---: | ---: | ---: | ---: |"
    for (r = 1; r <= row_count; r++) {
        split(rows[r], row)
        print_row(row[1], row[2])
    }
    print_ratios()
    print_losses()
}
