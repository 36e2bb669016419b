# Written by synsem. To draw it again, in this folder: gnuplot ucl_self_paced-link.gp
# For another format: gnuplot -e "format = 'pdf'" ucl_self_paced-link.gp
if (!exists("format")) { format = "svg" }
name = "ucl_self_paced-link"
data = "./".name.".csv"
width = 410; height = 510
face = "Arial"
large = face." Bold,14"; bold = face." Bold,12"; plain = face.",12"; small = face.",12"
set encoding utf8
if (format eq "svg") {
    set terminal svg size width, height noenhanced font small background "white" round
    dot = 1
}
if (format eq "png") {
    set terminal pngcairo size 3.125 * width, 3.125 * height noenhanced font small \
        fontscale 2.344 linewidth 3.125 dashlength 2 round
    dot = 3.8
}
if (format eq "pdf") {
    set terminal pdfcairo size width / 96.0, height / 96.0 noenhanced font small \
        fontscale 0.5625 linewidth 1.5 dashlength 2 round
    dot = 1
}
set output "./".name.".".format

# Places are given in pixels from the top left.
X(pixels) = 1.0 * pixels / width; Y(pixels) = 1 - 1.0 * pixels / height
# The x of a row of the data, if it belongs to panel p and series s.
x(p, s) = column("panel") == p && column("series") == s ? column("x") : NaN
set datafile separator comma
set minussign
unset key
unset colorbox
ink = "#1a1a1a"; muted = "#595959"; rule = "#bdbdbd"
set border 3 back linecolor rgb muted linewidth 0.8
set tics out nomirror scale 0.5 font small textcolor rgb ink
set errorbars 0
set ytics offset 0.4, 0
set xtics offset 0, 0.25
set style line 1 linecolor rgb "#0072b2" linewidth 1.6 dashtype solid pointtype -1 pointsize 0.8 * dot
set style line 2 linecolor rgb "#1a1a1a" linewidth 2.6 dashtype solid pointtype 7 pointsize 0.8 * dot

set multiplot

# Titles and legend
set label "The UCL corpus, self-paced reading" at screen X(10), Y(19) font large textcolor rgb ink
set label "Frank et al. (2013); self-paced" at screen X(10), Y(35.5) font plain textcolor rgb muted
set label "Cost of the word, in each predictor's units" at screen X(226.5), Y(494.5) center font plain textcolor rgb ink
set label "Adjusted reading time (ms)" at screen X(17.5), Y(276) center rotate by 90 font plain textcolor rgb ink
set arrow from screen X(10), Y(59) to screen X(36), Y(59) nohead linestyle 1
set label "" at screen X(23), Y(59) point linestyle 1
set label "the link" at screen X(40), Y(59) font plain textcolor rgb ink
set label "" at screen X(116), Y(59) point linestyle 2
set label "observed" at screen X(133), Y(59) font plain textcolor rgb ink

# Panel 0
set label "synsem" at screen X(140), Y(82.5) center font bold textcolor rgb ink
set lmargin at screen X(64); set rmargin at screen X(216)
set tmargin at screen Y(94); set bmargin at screen Y(246)
set xrange [-0.2029:4.2029]; set xtics 0, 2, 5 format "%h"
set yrange [158.75:362.9]; set ytics 200, 50, 375 format "%h"
plot NaN, \
    data using (x(0, 0) + 0):"y" with linespoints linestyle 1, \
    data using (x(0, 1) + 0):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#1a1a1a" linewidth 0.9, \
    data using (x(0, 1) + 0):"y" with points linestyle 2
unset label; unset arrow; unset object

# Panel 1
set label "reader" at screen X(313), Y(82.5) center font bold textcolor rgb ink
set lmargin at screen X(237); set rmargin at screen X(389)
set tmargin at screen Y(94); set bmargin at screen Y(246)
set xrange [-2.8373:58.772]; set xtics 0, 20, 50 format "%h"
set yrange [158.75:362.9]; set ytics 200, 50, 375 format ""
plot NaN, \
    data using (x(1, 0) + 0):"y" with linespoints linestyle 1, \
    data using (x(1, 1) + 0):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#1a1a1a" linewidth 0.9, \
    data using (x(1, 1) + 0):"y" with points linestyle 2
unset label; unset arrow; unset object

# Panel 2
set label "gpt2" at screen X(140), Y(294.5) center font bold textcolor rgb ink
set lmargin at screen X(64); set rmargin at screen X(216)
set tmargin at screen Y(306); set bmargin at screen Y(458)
set xrange [-1.1214:23.228]; set xtics 0, 10, 25 format "%h"
set yrange [158.75:362.9]; set ytics 200, 50, 375 format "%h"
plot NaN, \
    data using (x(2, 0) + 0):"y" with linespoints linestyle 1, \
    data using (x(2, 1) + 0):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#1a1a1a" linewidth 0.9, \
    data using (x(2, 1) + 0):"y" with points linestyle 2
unset label; unset arrow; unset object

# Panel 3
set label "surprisal" at screen X(313), Y(294.5) center font bold textcolor rgb ink
set lmargin at screen X(237); set rmargin at screen X(389)
set tmargin at screen Y(306); set bmargin at screen Y(458)
set xrange [-0.81004:16.779]; set xtics 0, 10, 15 format "%h"
set yrange [158.75:362.9]; set ytics 200, 50, 375 format ""
plot NaN, \
    data using (x(3, 0) + 0):"y" with linespoints linestyle 1, \
    data using (x(3, 1) + 0):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#1a1a1a" linewidth 0.9, \
    data using (x(3, 1) + 0):"y" with points linestyle 2
unset label; unset arrow; unset object

unset multiplot
unset output
