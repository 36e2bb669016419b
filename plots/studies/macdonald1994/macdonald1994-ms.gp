# Written by synsem. To draw it again, in this folder: gnuplot macdonald1994-ms.gp
# For another format: gnuplot -e "format = 'pdf'" macdonald1994-ms.gp
if (!exists("format")) { format = "svg" }
name = "macdonald1994-ms"
data = "./".name.".csv"
width = 410; height = 490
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
set style line 1 linecolor rgb "#1a1a1a" linewidth 2.6 dashtype solid pointtype 7 pointsize 0.8 * dot
set style line 2 linecolor rgb "#0072b2" linewidth 1.6 dashtype solid pointtype 5 pointsize 0.8 * dot
set style line 3 linecolor rgb "#d55e00" linewidth 1.6 dashtype solid pointtype 9 pointsize 0.96 * dot
set style line 4 linecolor rgb "#009e73" linewidth 1.6 dashtype solid pointtype 13 pointsize 0.96 * dot
set style line 5 linecolor rgb "#cc79a7" linewidth 1.6 dashtype solid pointtype 11 pointsize 0.96 * dot

set multiplot

# Titles and legend
set label "Thematic fit and post-verbal cues in reduced" at screen X(10), Y(19) font large textcolor rgb ink
set label "relative clauses" at screen X(10), Y(37) font large textcolor rgb ink
set label "MacDonald (1994), Experiment 2; self-paced; predictions on" at screen X(10), Y(53.5) font plain textcolor rgb muted
set label "stand-in sentences" at screen X(10), Y(68.5) font plain textcolor rgb muted
set label "Region" at screen X(227), Y(474.5) center font plain textcolor rgb ink
set label "Effect (ms)" at screen X(17.5), Y(273.5) center rotate by 90 font plain textcolor rgb ink
set arrow from screen X(10), Y(92) to screen X(36), Y(92) nohead linestyle 2
set label "" at screen X(23), Y(92) point linestyle 2
set label "synsem" at screen X(40), Y(92) font plain textcolor rgb ink
set arrow from screen X(105), Y(92) to screen X(131), Y(92) nohead linestyle 3
set label "" at screen X(118), Y(92) point linestyle 3
set label "reader" at screen X(135), Y(92) font plain textcolor rgb ink
set arrow from screen X(190), Y(92) to screen X(216), Y(92) nohead linestyle 4
set label "" at screen X(203), Y(92) point linestyle 4
set label "gpt2" at screen X(220), Y(92) font plain textcolor rgb ink
set arrow from screen X(264), Y(92) to screen X(290), Y(92) nohead linestyle 5
set label "" at screen X(277), Y(92) point linestyle 5
set label "surprisal" at screen X(294), Y(92) font plain textcolor rgb ink

# Panel 0
set label "good patient, early cue" at screen X(142), Y(115.5) center font bold textcolor rgb ink
set lmargin at screen X(64); set rmargin at screen X(220)
set tmargin at screen Y(127); set bmargin at screen Y(257)
set xrange [-0.5:1.5]; set xtics ("" 0, "" 1)
set yrange [-20.252:355.86]; set ytics 0, 100, 350 format "%h"
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(0, 1) + -0.044872):"y" with linespoints linestyle 2, \
    data using (x(0, 2) + 0):"y" with linespoints linestyle 3, \
    data using (x(0, 3) + 0.044872):"y" with linespoints linestyle 4, \
    data using (x(0, 4) + 0.089744):"y" with linespoints linestyle 5
unset label; unset arrow; unset object

# Panel 1
set label "good patient, late cue" at screen X(312), Y(115.5) center font bold textcolor rgb ink
set lmargin at screen X(234); set rmargin at screen X(390)
set tmargin at screen Y(127); set bmargin at screen Y(257)
set xrange [-0.5:1.5]; set xtics ("" 0, "" 1)
set yrange [-20.252:355.86]; set ytics 0, 100, 350 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(1, 1) + -0.044872):"y" with linespoints linestyle 2, \
    data using (x(1, 2) + 0):"y" with linespoints linestyle 3, \
    data using (x(1, 3) + 0.044872):"y" with linespoints linestyle 4, \
    data using (x(1, 4) + 0.089744):"y" with linespoints linestyle 5
unset label; unset arrow; unset object

# Panel 2
set label "poor patient, early cue" at screen X(142), Y(278.5) center font bold textcolor rgb ink
set lmargin at screen X(64); set rmargin at screen X(220)
set tmargin at screen Y(290); set bmargin at screen Y(420)
set xrange [-0.5:1.5]; set xtics ("verb +\npostverbal" 0, "main verb" 1)
set yrange [-20.252:355.86]; set ytics 0, 100, 350 format "%h"
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(2, 1) + -0.044872):"y" with linespoints linestyle 2, \
    data using (x(2, 2) + 0):"y" with linespoints linestyle 3, \
    data using (x(2, 3) + 0.044872):"y" with linespoints linestyle 4, \
    data using (x(2, 4) + 0.089744):"y" with linespoints linestyle 5
unset label; unset arrow; unset object

# Panel 3
set label "poor patient, late cue" at screen X(312), Y(278.5) center font bold textcolor rgb ink
set lmargin at screen X(234); set rmargin at screen X(390)
set tmargin at screen Y(290); set bmargin at screen Y(420)
set xrange [-0.5:1.5]; set xtics ("verb +\npostverbal" 0, "main verb" 1)
set yrange [-20.252:355.86]; set ytics 0, 100, 350 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(3, 1) + -0.044872):"y" with linespoints linestyle 2, \
    data using (x(3, 2) + 0):"y" with linespoints linestyle 3, \
    data using (x(3, 3) + 0.044872):"y" with linespoints linestyle 4, \
    data using (x(3, 4) + 0.089744):"y" with linespoints linestyle 5
unset label; unset arrow; unset object

unset multiplot
unset output
