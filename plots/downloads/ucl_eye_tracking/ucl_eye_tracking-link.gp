# Written by synsem. To draw it again, in this folder: gnuplot ucl_eye_tracking-link.gp
# For another format: gnuplot -e "format = 'pdf'" ucl_eye_tracking-link.gp
if (!exists("format")) { format = "svg" }
name = "ucl_eye_tracking-link"
data = "./".name.".csv"
width = 410; height = 496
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
set label "The UCL corpus, eye-tracking" at screen X(10), Y(19) font large textcolor rgb ink
set label "Frank et al. (2013); eye-tracking; regression path" at screen X(10), Y(35.5) font plain textcolor rgb muted
set label "Cost of the word, in each predictor's units" at screen X(234.5), Y(480.5) center font plain textcolor rgb ink
set label "Adjusted reading time (ms)" at screen X(17.5), Y(269) center rotate by 90 font plain textcolor rgb ink
set arrow from screen X(10), Y(59) to screen X(36), Y(59) nohead linestyle 1
set label "" at screen X(23), Y(59) point linestyle 1
set label "the link" at screen X(40), Y(59) font plain textcolor rgb ink
set label "" at screen X(116), Y(59) point linestyle 2
set label "observed" at screen X(133), Y(59) font plain textcolor rgb ink

# Panel 0
set label "synsem" at screen X(151.5), Y(82.5) center font bold textcolor rgb ink
set lmargin at screen X(79); set rmargin at screen X(224)
set tmargin at screen Y(94); set bmargin at screen Y(239)
set xrange [-0.21374:4.2137]; set xtics 0, 2, 5 format "%h"
set yrange [-1721.6:2227.1]; set ytics -1000, 1000, 2500 format "%h"
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(0, 0) + 0):"y" with linespoints linestyle 1, \
    data using (x(0, 1) + 0):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#1a1a1a" linewidth 0.9, \
    data using (x(0, 1) + 0):"y" with points linestyle 2
unset label; unset arrow; unset object

# Panel 1
set label "reader" at screen X(317.5), Y(82.5) center font bold textcolor rgb ink
set lmargin at screen X(245); set rmargin at screen X(390)
set tmargin at screen Y(94); set bmargin at screen Y(239)
set xrange [-3.7775:74.471]; set xtics 0, 50, 75 format "%h"
set yrange [-1721.6:2227.1]; set ytics -1000, 1000, 2500 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(1, 0) + 0):"y" with linespoints linestyle 1, \
    data using (x(1, 1) + 0):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#1a1a1a" linewidth 0.9, \
    data using (x(1, 1) + 0):"y" with points linestyle 2
unset label; unset arrow; unset object

# Panel 2
set label "gpt2" at screen X(151.5), Y(287.5) center font bold textcolor rgb ink
set lmargin at screen X(79); set rmargin at screen X(224)
set tmargin at screen Y(299); set bmargin at screen Y(444)
set xrange [-1.1813:23.288]; set xtics 0, 10, 25 format "%h"
set yrange [-1721.6:2227.1]; set ytics -1000, 1000, 2500 format "%h"
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(2, 0) + 0):"y" with linespoints linestyle 1, \
    data using (x(2, 1) + 0):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#1a1a1a" linewidth 0.9, \
    data using (x(2, 1) + 0):"y" with points linestyle 2
unset label; unset arrow; unset object

# Panel 3
set label "surprisal" at screen X(317.5), Y(287.5) center font bold textcolor rgb ink
set lmargin at screen X(245); set rmargin at screen X(390)
set tmargin at screen Y(299); set bmargin at screen Y(444)
set xrange [-0.85333:16.823]; set xtics 0, 10, 15 format "%h"
set yrange [-1721.6:2227.1]; set ytics -1000, 1000, 2500 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(3, 0) + 0):"y" with linespoints linestyle 1, \
    data using (x(3, 1) + 0):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#1a1a1a" linewidth 0.9, \
    data using (x(3, 1) + 0):"y" with points linestyle 2
unset label; unset arrow; unset object

unset multiplot
unset output
