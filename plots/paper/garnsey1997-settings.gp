# Written by synsem. To draw it again, in this folder: gnuplot garnsey1997-settings.gp
# For another format: gnuplot -e "format = 'pdf'" garnsey1997-settings.gp
if (!exists("format")) { format = "svg" }
name = "garnsey1997-settings"
data = "./".name.".csv"
width = 410; height = 439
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
set style line 1 linecolor rgb "#0072b2" linewidth 1.6 dashtype solid pointtype 5 pointsize 0.6 * dot
set style line 2 linecolor rgb "#d55e00" linewidth 1.6 dashtype solid pointtype 9 pointsize 0.72 * dot
set style line 3 linecolor rgb "#009e73" linewidth 1.6 dashtype solid pointtype 13 pointsize 0.72 * dot

set multiplot

# Titles and legend
set label "Cost functions and the weight of syntax" at screen X(10), Y(19) font large textcolor rgb ink
set label "Conflict / Revision, on the development conditions" at screen X(10), Y(35.5) font plain textcolor rgb muted
set label "f (0: semantics alone ranks the readings; 1: syntax alone)" at screen X(229.5), Y(423.5) center font plain textcolor rgb ink
set label "Pearson's r" at screen X(17.5), Y(240.5) center rotate by 90 font plain textcolor rgb ink
set arrow from screen X(10), Y(59) to screen X(36), Y(59) nohead linestyle 1
set label "" at screen X(23), Y(59) point linestyle 1
set label "Fixed / If-Worse" at screen X(40), Y(59) font plain textcolor rgb ink
set arrow from screen X(152), Y(59) to screen X(178), Y(59) nohead linestyle 2
set label "" at screen X(165), Y(59) point linestyle 2
set label "Rank / If-Worse" at screen X(182), Y(59) font plain textcolor rgb ink
set arrow from screen X(291), Y(59) to screen X(317), Y(59) nohead linestyle 3
set label "" at screen X(304), Y(59) point linestyle 3
set label "Ratio / Ratio" at screen X(321), Y(59) font plain textcolor rgb ink

# Panel 0
set label "every item" at screen X(229.5), Y(82.5) center font bold textcolor rgb ink
set lmargin at screen X(69); set rmargin at screen X(390)
set tmargin at screen Y(94); set bmargin at screen Y(224)
set xrange [-0.5:10.5]; set xtics ("" 0, "" 1, "" 2, "" 3, "" 4, "" 5, "" 6, "" 7, "" 8, "" 9, "" 10)
set yrange [-1.1207:1.1207]; set ytics -1, 0.5, 1.25 format "%h"
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(0, 0) + -0.11994):"y" with linespoints linestyle 1, \
    data using (x(0, 1) + 0):"y" with linespoints linestyle 2, \
    data using (x(0, 2) + 0.11994):"y" with linespoints linestyle 3
unset label; unset arrow; unset object

# Panel 1
set label "the paper's filter" at screen X(229.5), Y(245.5) center font bold textcolor rgb ink
set lmargin at screen X(69); set rmargin at screen X(390)
set tmargin at screen Y(257); set bmargin at screen Y(387)
set xrange [-0.5:10.5]; set xtics ("0.0" 0, "" 1, "0.2" 2, "" 3, "0.4" 4, "" 5, "0.6" 6, "" 7, "0.8" 8, "" 9, "1.0" 10)
set yrange [-1.1207:1.1207]; set ytics -1, 0.5, 1.25 format "%h"
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(1, 0) + -0.11994):"y" with linespoints linestyle 1, \
    data using (x(1, 1) + 0):"y" with linespoints linestyle 2, \
    data using (x(1, 2) + 0.11994):"y" with linespoints linestyle 3
unset label; unset arrow; unset object

unset multiplot
unset output
