# Loads the benchmark's results, for report.awk and chart.awk.

BEGIN {
    streams = "hits half misses source"
    branching = "if-hits if-half if-misses if-source"
    measure_count = split(streams " " branching " latency words lexer parser repeated", measures)
}

{
    value[$1, $2, $3, $4] = $5
    if ($2 ~ /^(-|gcc|clang)$/ && !(($1, $3) in is_row)) {
        is_row[$1, $3] = 1
        rows[++row_count] = $1 " " $3
    }
    if ($2 != "-" && !($2 in is_build)) {
        is_build[$2] = 1
        builds[++build_count] = $2
    }
    if (($2 == "gcc" || $2 == "clang") && !($2 in is_compiler)) {
        is_compiler[$2] = 1
        compilers[++compiler_count] = $2
    }
}

# One result, or 0 if there is none. The contender "gperf-best" is gperf's better mode in that cell.
function result(set, compiler, contender, measure,    plain, lengths) {
    if (contender != "gperf-best")
        return (set, compiler, contender, measure) in value ? value[set, compiler, contender, measure] + 0 : 0
    plain = result(set, compiler, "gperf", measure)
    lengths = result(set, compiler, "gperf-l", measure)
    return plain && (plain < lengths || !lengths) ? plain : lengths
}

# The geometric mean of top's results over bottom's, in the cells where both have one; 0 if none.
function mean_ratio(sets, compiler, top, bottom, wanted,    s, m, i, j, a, b, sum, cells) {
    split(sets, s)
    split(wanted, m)
    for (i in s) {
        for (j in m) {
            a = result(s[i], compiler, top, m[j])
            b = result(s[i], compiler, bottom, m[j])
            if (a && b) {
                sum += log(a / b)
                cells++
            }
        }
    }
    return cells ? exp(sum / cells) : 0
}
