# Written by synsem. To draw it again, in this folder: gnuplot taraban1988.gp
# For another format: gnuplot -e "format = 'pdf'" taraban1988.gp
if (!exists("format")) { format = "svg" }
name = "taraban1988"
data = "./".name.".csv"
width = 760; height = 589
face = "Arial"
large = face." Bold,14"; bold = face." Bold,12"; plain = face.",12"; small = face.",11"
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
set style line 1 linecolor rgb "#dcebf5" linewidth 1 dashtype solid pointtype 0 pointsize 0.8 * dot
set style line 2 linecolor rgb "#0072b2" linewidth 1.6 dashtype solid pointtype 5 pointsize 0.8 * dot
set style line 3 linecolor rgb "#d55e00" linewidth 1.6 dashtype solid pointtype 9 pointsize 0.96 * dot
set style line 4 linecolor rgb "#808080" linewidth 1.6 dashtype solid pointtype 6 pointsize 0.8 * dot

set multiplot

# Titles and legend
set label "Expectations in prepositional phrase attachment" at screen X(10), Y(19) font large textcolor rgb ink
set label "Taraban & McClelland (1988); self-paced; predictions on stand-in sentences" at screen X(10), Y(35.5) font plain textcolor rgb muted
set label "Predicted difference in cost, in each theory's units" at screen X(456.5), Y(573) center font plain textcolor rgb ink
set object rectangle from screen X(14), Y(53) to screen X(34), Y(65) noclip fillcolor rgb "#dcebf5" fillstyle solid noborder
set label "observed direction" at screen X(40), Y(59) font plain textcolor rgb ink
set label "" at screen X(180), Y(59) point linestyle 2
set label "matched" at screen X(197), Y(59) font plain textcolor rgb ink
set label "" at screen X(279), Y(59) point linestyle 3
set label "missed" at screen X(296), Y(59) font plain textcolor rgb ink

# Panel 0
set label "synsem" at screen X(260.5), Y(82.5) center font bold textcolor rgb ink
set lmargin at screen X(173); set rmargin at screen X(348)
set tmargin at screen Y(94); set bmargin at screen Y(203)
set xrange [-0.60386:0.60386]; set xtics -0.5, 0.5, 0.75 format "%h"
set yrange [1.5:-0.5]; set ytics ("PP noun:\nnoun bias, noun-attached\n− noun bias, verb-attached" 0, "PP noun:\nverb bias, noun-attached\n− verb bias, verb-attached" 1)
set arrow from 0, graph 0 to 0, graph 1 nohead front linecolor rgb muted linewidth 0.8
plot NaN, \
    data using (x(0, 0) * 0):"y":(0):(column("x") > 0 ? 0.60386 : -0.60386):(column("y") - 0.42):(column("y") + 0.42) with boxxyerror linestyle 1 fillstyle solid noborder, \
    data using (x(0, 1) * 0 + column("low")):"y":(column("high") - column("low")):(0) with vectors nohead linestyle 2, \
    data using (x(0, 1)):"y" with points linestyle 2, \
    data using (x(0, 2) * 0 + column("low")):"y":(column("high") - column("low")):(0) with vectors nohead linestyle 3, \
    data using (x(0, 2)):"y" with points linestyle 3
unset label; unset arrow; unset object

# Panel 1
set label "synsem-plus" at screen X(456.5), Y(82.5) center font bold textcolor rgb ink
set lmargin at screen X(369); set rmargin at screen X(544)
set tmargin at screen Y(94); set bmargin at screen Y(203)
set xrange [-0.19681:0.19681]; set xtics -0.1, 0.1, 0.15 format "%h"
set yrange [1.5:-0.5]; set ytics ("" 0, "" 1)
set arrow from 0, graph 0 to 0, graph 1 nohead front linecolor rgb muted linewidth 0.8
plot NaN, \
    data using (x(1, 0) * 0):"y":(0):(column("x") > 0 ? 0.19681 : -0.19681):(column("y") - 0.42):(column("y") + 0.42) with boxxyerror linestyle 1 fillstyle solid noborder, \
    data using (x(1, 1) * 0 + column("low")):"y":(column("high") - column("low")):(0) with vectors nohead linestyle 2, \
    data using (x(1, 1)):"y" with points linestyle 2
unset label; unset arrow; unset object

# Panel 2
set label "syntax-only" at screen X(652.5), Y(82.5) center font bold textcolor rgb ink
set lmargin at screen X(565); set rmargin at screen X(740)
set tmargin at screen Y(94); set bmargin at screen Y(203)
set xrange [-0.18116:0.18116]; set xtics -0.1, 0.1, 0.15 format "%h"
set yrange [1.5:-0.5]; set ytics ("" 0, "" 1)
set arrow from 0, graph 0 to 0, graph 1 nohead front linecolor rgb muted linewidth 0.8
plot NaN, \
    data using (x(2, 0) * 0):"y":(0):(column("x") > 0 ? 0.18116 : -0.18116):(column("y") - 0.42):(column("y") + 0.42) with boxxyerror linestyle 1 fillstyle solid noborder, \
    data using (x(2, 2) * 0 + column("low")):"y":(column("high") - column("low")):(0) with vectors nohead linestyle 3, \
    data using (x(2, 2)):"y" with points linestyle 3
unset label; unset arrow; unset object

# Panel 3
set label "surprisal" at screen X(260.5), Y(250) center font bold textcolor rgb ink
set lmargin at screen X(173); set rmargin at screen X(348)
set tmargin at screen Y(261.5); set bmargin at screen Y(370.5)
set xrange [-4.0114:4.0114]; set xtics -4, 2, 5 format "%h"
set yrange [1.5:-0.5]; set ytics ("PP noun:\nnoun bias, noun-attached\n− noun bias, verb-attached" 0, "PP noun:\nverb bias, noun-attached\n− verb bias, verb-attached" 1)
set arrow from 0, graph 0 to 0, graph 1 nohead front linecolor rgb muted linewidth 0.8
plot NaN, \
    data using (x(3, 0) * 0):"y":(0):(column("x") > 0 ? 4.0114 : -4.0114):(column("y") - 0.42):(column("y") + 0.42) with boxxyerror linestyle 1 fillstyle solid noborder, \
    data using (x(3, 1) * 0 + column("low")):"y":(column("high") - column("low")):(0) with vectors nohead linestyle 2, \
    data using (x(3, 1)):"y" with points linestyle 2, \
    data using (x(3, 2) * 0 + column("low")):"y":(column("high") - column("low")):(0) with vectors nohead linestyle 3, \
    data using (x(3, 2)):"y" with points linestyle 3
unset label; unset arrow; unset object

# Panel 4
set label "jurafsky" at screen X(456.5), Y(250) center font bold textcolor rgb ink
set lmargin at screen X(369); set rmargin at screen X(544)
set tmargin at screen Y(261.5); set bmargin at screen Y(370.5)
set xrange [-1.087:1.087]; set xtics -1, 0.5, 1.25 format "%h"
set yrange [1.5:-0.5]; set ytics ("" 0, "" 1)
set arrow from 0, graph 0 to 0, graph 1 nohead front linecolor rgb muted linewidth 0.8
plot NaN, \
    data using (x(4, 0) * 0):"y":(0):(column("x") > 0 ? 1.087 : -1.087):(column("y") - 0.42):(column("y") + 0.42) with boxxyerror linestyle 1 fillstyle solid noborder, \
    data using (x(4, 2) * 0 + column("low")):"y":(column("high") - column("low")):(0) with vectors nohead linestyle 3, \
    data using (x(4, 2)):"y" with points linestyle 3
unset label; unset arrow; unset object

# Panel 5
set label "race" at screen X(652.5), Y(250) center font bold textcolor rgb ink
set lmargin at screen X(565); set rmargin at screen X(740)
set tmargin at screen Y(261.5); set bmargin at screen Y(370.5)
set xrange [-0.9058:0.9058]; set xtics -0.5, 0.5, 0.75 format "%h"
set yrange [1.5:-0.5]; set ytics ("" 0, "" 1)
set arrow from 0, graph 0 to 0, graph 1 nohead front linecolor rgb muted linewidth 0.8
plot NaN, \
    data using (x(5, 0) * 0):"y":(0):(column("x") > 0 ? 0.9058 : -0.9058):(column("y") - 0.42):(column("y") + 0.42) with boxxyerror linestyle 1 fillstyle solid noborder, \
    data using (x(5, 1) * 0 + column("low")):"y":(column("high") - column("low")):(0) with vectors nohead linestyle 2, \
    data using (x(5, 1)):"y" with points linestyle 2, \
    data using (x(5, 2) * 0 + column("low")):"y":(column("high") - column("low")):(0) with vectors nohead linestyle 3, \
    data using (x(5, 2)):"y" with points linestyle 3
unset label; unset arrow; unset object

# Panel 6
set label "licensing" at screen X(260.5), Y(417.5) center font bold textcolor rgb ink
set lmargin at screen X(173); set rmargin at screen X(348)
set tmargin at screen Y(429); set bmargin at screen Y(538)
set xrange [-1.087:1.087]; set xtics -1, 0.5, 1.25 format "%h"
set yrange [1.5:-0.5]; set ytics ("PP noun:\nnoun bias, noun-attached\n− noun bias, verb-attached" 0, "PP noun:\nverb bias, noun-attached\n− verb bias, verb-attached" 1)
set arrow from 0, graph 0 to 0, graph 1 nohead front linecolor rgb muted linewidth 0.8
plot NaN, \
    data using (x(6, 0) * 0):"y":(0):(column("x") > 0 ? 1.087 : -1.087):(column("y") - 0.42):(column("y") + 0.42) with boxxyerror linestyle 1 fillstyle solid noborder, \
    data using (x(6, 2) * 0 + column("low")):"y":(column("high") - column("low")):(0) with vectors nohead linestyle 3, \
    data using (x(6, 2)):"y" with points linestyle 3
unset label; unset arrow; unset object

# Panel 7
set label "constrained-parallel" at screen X(456.5), Y(417.5) center font bold textcolor rgb ink
set lmargin at screen X(369); set rmargin at screen X(544)
set tmargin at screen Y(429); set bmargin at screen Y(538)
set xrange [-1.7512:1.7512]; set xtics -1, 1, 1.5 format "%h"
set yrange [1.5:-0.5]; set ytics ("" 0, "" 1)
set arrow from 0, graph 0 to 0, graph 1 nohead front linecolor rgb muted linewidth 0.8
plot NaN, \
    data using (x(7, 0) * 0):"y":(0):(column("x") > 0 ? 1.7512 : -1.7512):(column("y") - 0.42):(column("y") + 0.42) with boxxyerror linestyle 1 fillstyle solid noborder, \
    data using (x(7, 1) * 0 + column("low")):"y":(column("high") - column("low")):(0) with vectors nohead linestyle 2, \
    data using (x(7, 1)):"y" with points linestyle 2, \
    data using (x(7, 2) * 0 + column("low")):"y":(column("high") - column("low")):(0) with vectors nohead linestyle 3, \
    data using (x(7, 2)):"y" with points linestyle 3
unset label; unset arrow; unset object

unset multiplot
unset output
