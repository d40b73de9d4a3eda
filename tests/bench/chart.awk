# Draws each contender's speed on the sets that were not tuned on, with the first compiler, as an SVG bar chart.

END {
    count = split("padded=fksgen, padded input|fksgen=fksgen, default|clarity-shift=fksgen, plain form|size=fksgen, optimize: size|" \
                  "gperf-best=gperf, better mode|abseil=Abseil flat_hash_map|re2c=re2c", bars, "|")
    height = 72 + 28 * count
    printf "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"640\" height=\"%d\"", height
    print " font-family=\"sans-serif\" font-size=\"13\" fill=\"#222\">"
    printf "<rect width=\"640\" height=\"%d\" fill=\"#fff\"/>\n", height
    printf "<text x=\"12\" y=\"24\" font-weight=\"bold\">Lookups a second, relative to gperf, for a caller that branches"
    printf "</text>\n<text x=\"12\" y=\"44\">Geometric mean of %d sets; %s -O2; %s</text>\n",
           split(untuned, sets), compilers[1], processor
    for (i = 1; i <= count; i++) {
        split(bars[i], bar, "=")
        speeds[i] = mean_ratio(untuned, compilers[1], "gperf-best", bar[1], branching)
        top = speeds[i] > top ? speeds[i] : top
    }
    for (i = 1; i <= count && top; i++) {
        split(bars[i], bar, "=")
        width = 400 * speeds[i] / top
        y = 32 + 28 * i
        printf "<text x=\"180\" y=\"%d\" text-anchor=\"end\">%s</text>\n", y + 15, bar[2]
        printf "<rect x=\"190\" y=\"%d\" width=\"%d\" height=\"20\" fill=\"%s\"/>\n", y, width,
               bar[2] ~ /^fksgen/ ? "#1f6fb2" : "#9aa3ab"
        printf "<text x=\"%d\" y=\"%d\">%.2f</text>\n", 196 + width, y + 15, speeds[i]
    }
    print "</svg>"
}
