# Written by synsem. To draw it again, in this folder: gnuplot maze_fillers-gain.gp
# For another format: gnuplot -e "format = 'pdf'" maze_fillers-gain.gp
if (!exists("format")) { format = "svg" }
name = "maze_fillers-gain"
data = "./".name.".csv"
width = 410; height = 189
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
set style line 3 linecolor rgb "#cc79a7" linewidth 1.6 dashtype solid pointtype 11 pointsize 0.96 * dot
set style line 4 linecolor rgb "#e69f00" linewidth 1.6 dashtype solid pointtype 7 pointsize 0.8 * dot

set multiplot

# Titles and legend
set label "Filler sentences in the Maze task" at screen X(10), Y(19) font large textcolor rgb ink
set label "Hahn et al. (2022); maze" at screen X(10), Y(35.5) font plain textcolor rgb muted
set label "Gain in log likelihood for each 1,000 words" at screen X(245), Y(173.5) center font plain textcolor rgb ink

# Panel 0
set lmargin at screen X(100); set rmargin at screen X(390)
set tmargin at screen Y(57); set bmargin at screen Y(137)
set xrange [-5.4497:17.719]; set xtics -5, 5, 17.5 format "%h"
set yrange [3.5:-0.5]; set ytics ("synsem" 0, "reader" 1, "surprisal" 2, "synsem-plus" 3)
set arrow from 0, graph 0 to 0, graph 1 nohead front linecolor rgb muted linewidth 0.8
plot NaN, \
    data using (x(0, 0) * 0 + column("low")):"y":(column("high") - column("low")):(0) with vectors nohead linecolor rgb "#0072b2" linewidth 1.6, \
    data using (x(0, 0) + 0):"y" with points linestyle 1, \
    data using (x(0, 1) * 0 + column("low")):"y":(column("high") - column("low")):(0) with vectors nohead linecolor rgb "#d55e00" linewidth 1.6, \
    data using (x(0, 1) + 0):"y" with points linestyle 2, \
    data using (x(0, 2) * 0 + column("low")):"y":(column("high") - column("low")):(0) with vectors nohead linecolor rgb "#cc79a7" linewidth 1.6, \
    data using (x(0, 2) + 0):"y" with points linestyle 3, \
    data using (x(0, 3) * 0 + column("low")):"y":(column("high") - column("low")):(0) with vectors nohead linecolor rgb "#e69f00" linewidth 1.6, \
    data using (x(0, 3) + 0):"y" with points linestyle 4
unset label; unset arrow; unset object

unset multiplot
unset output
