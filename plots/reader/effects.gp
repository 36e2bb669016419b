# Written by synsem. To draw it again, in this folder: gnuplot effects.gp
# For another format: gnuplot -e "format = 'pdf'" effects.gp
if (!exists("format")) { format = "svg" }
name = "effects"
data = "./".name.".csv"
width = 410; height = 316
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
set style line 1 linecolor rgb "#0072b2" linewidth 1.6 dashtype solid pointtype 5 pointsize 0.8 * dot
set style line 2 linecolor rgb "#d55e00" linewidth 1.6 dashtype solid pointtype 9 pointsize 0.96 * dot
set style line 3 linecolor rgb "#009e73" linewidth 1.6 dashtype solid pointtype 13 pointsize 0.96 * dot
set style line 4 linecolor rgb "#cc79a7" linewidth 1.6 dashtype solid pointtype 11 pointsize 0.96 * dot
set style line 5 linecolor rgb "#e69f00" linewidth 1.6 dashtype solid pointtype 7 pointsize 0.8 * dot
set style line 6 linecolor rgb "#56b4e9" linewidth 1.6 dashtype solid pointtype 5 pointsize 0.8 * dot

set multiplot

# Titles and legend
set label "Whole effects" at screen X(10), Y(19) font large textcolor rgb ink
set label "Each set of materials left out of the fit" at screen X(10), Y(35.5) font plain textcolor rgb muted
set label "Observed (ms)" at screen X(226.5), Y(300.5) center font plain textcolor rgb ink
set label "Predicted (ms)" at screen X(17.5), Y(188) center rotate by 90 font plain textcolor rgb ink
set label "" at screen X(23), Y(59) point linestyle 1
set label "trueswell1994" at screen X(40), Y(59) font plain textcolor rgb ink
set label "" at screen X(155), Y(59) point linestyle 2
set label "garnsey1997" at screen X(172), Y(59) font plain textcolor rgb ink
set label "" at screen X(278), Y(59) point linestyle 3
set label "mcrae1998" at screen X(295), Y(59) font plain textcolor rgb ink
set label "" at screen X(23), Y(77) point linestyle 4
set label "huang2024" at screen X(40), Y(77) font plain textcolor rgb ink
set label "" at screen X(135), Y(77) point linestyle 5
set label "sap_attachment" at screen X(152), Y(77) font plain textcolor rgb ink
set label "" at screen X(277), Y(77) point linestyle 6
set label "sap_relative" at screen X(294), Y(77) font plain textcolor rgb ink

# Panel 0
set label "reader" at screen X(140), Y(100.5) center font bold textcolor rgb ink
set lmargin at screen X(64); set rmargin at screen X(216)
set tmargin at screen Y(112); set bmargin at screen Y(264)
set xrange [-22.37:463.37]; set xtics 0, 200, 500 format "%h"
set yrange [-22.37:463.37]; set ytics 0, 100, 450 format "%h"
set arrow from -22.37, -22.37 to 463.37, 463.37 nohead linecolor rgb rule linewidth 0.8
plot NaN, \
    data using (x(0, 0) + 0):"y" with points linestyle 1, \
    data using (x(0, 1) + 0):"y" with points linestyle 2, \
    data using (x(0, 2) + 0):"y" with points linestyle 3, \
    data using (x(0, 3) + 0):"y" with points linestyle 4, \
    data using (x(0, 4) + 0):"y" with points linestyle 5, \
    data using (x(0, 5) + 0):"y" with points linestyle 6
unset label; unset arrow; unset object

# Panel 1
set label "surprisal alone" at screen X(313), Y(100.5) center font bold textcolor rgb ink
set lmargin at screen X(237); set rmargin at screen X(389)
set tmargin at screen Y(112); set bmargin at screen Y(264)
set xrange [-22.37:463.37]; set xtics 0, 200, 500 format "%h"
set yrange [-22.37:463.37]; set ytics 0, 100, 450 format ""
set arrow from -22.37, -22.37 to 463.37, 463.37 nohead linecolor rgb rule linewidth 0.8
plot NaN, \
    data using (x(1, 0) + 0):"y" with points linestyle 1, \
    data using (x(1, 1) + 0):"y" with points linestyle 2, \
    data using (x(1, 2) + 0):"y" with points linestyle 3, \
    data using (x(1, 3) + 0):"y" with points linestyle 4, \
    data using (x(1, 4) + 0):"y" with points linestyle 5, \
    data using (x(1, 5) + 0):"y" with points linestyle 6
unset label; unset arrow; unset object

unset multiplot
unset output
