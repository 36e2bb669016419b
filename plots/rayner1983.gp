# Written by synsem. To draw it again, in this folder: gnuplot rayner1983.gp
# For another format: gnuplot -e "format = 'pdf'" rayner1983.gp
if (!exists("format")) { format = "svg" }
name = "rayner1983"
data = "./".name.".csv"
width = 758; height = 490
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
set label "Prepositional phrase attachment" at screen X(10), Y(19) font large textcolor rgb ink
set label "Rayner et al. (1983); eye-tracking; predictions on stand-in sentences" at screen X(10), Y(35.5) font plain textcolor rgb muted
set label "Predicted difference in cost, in each theory's units" at screen X(496.5), Y(474) center font plain textcolor rgb ink
set object rectangle from screen X(14), Y(53) to screen X(34), Y(65) noclip fillcolor rgb "#dcebf5" fillstyle solid noborder
set label "observed direction" at screen X(40), Y(59) font plain textcolor rgb ink
set label "" at screen X(180), Y(59) point linestyle 2
set label "matched" at screen X(197), Y(59) font plain textcolor rgb ink
set label "" at screen X(279), Y(59) point linestyle 3
set label "missed" at screen X(296), Y(59) font plain textcolor rgb ink
set label "" at screen X(371), Y(59) point linestyle 4
set label "not scored" at screen X(388), Y(59) font plain textcolor rgb ink

# Panel 0
set label "synsem" at screen X(328.5), Y(82.5) center font bold textcolor rgb ink
set lmargin at screen X(255); set rmargin at screen X(402)
set tmargin at screen Y(94); set bmargin at screen Y(170)
set xrange [-0.55263:0.55263]; set xtics -0.5, 0.5, 0.75 format "%h"
set yrange [1.5:-0.5]; set ytics ("object + preposition (no effect observed):\nnoun attached − verb attached" 0, "PP noun:\nnoun attached − verb attached" 1)
set arrow from 0, graph 0 to 0, graph 1 nohead front linecolor rgb muted linewidth 0.8
plot NaN, \
    data using (x(0, 0) * 0):"y":(0):(column("x") > 0 ? 0.55263 : -0.55263):(column("y") - 0.42):(column("y") + 0.42) with boxxyerror linestyle 1 fillstyle solid noborder, \
    data using (x(0, 1) * 0 + column("low")):"y":(column("high") - column("low")):(0) with vectors nohead linestyle 2, \
    data using (x(0, 1)):"y" with points linestyle 2, \
    data using (x(0, 3) * 0 + column("low")):"y":(column("high") - column("low")):(0) with vectors nohead linestyle 4, \
    data using (x(0, 3)):"y" with points linestyle 4
unset label; unset arrow; unset object

# Panel 1
set label "synsem-plus" at screen X(496.5), Y(82.5) center font bold textcolor rgb ink
set lmargin at screen X(423); set rmargin at screen X(570)
set tmargin at screen Y(94); set bmargin at screen Y(170)
set xrange [-0.55263:0.55263]; set xtics -0.5, 0.5, 0.75 format "%h"
set yrange [1.5:-0.5]; set ytics ("" 0, "" 1)
set arrow from 0, graph 0 to 0, graph 1 nohead front linecolor rgb muted linewidth 0.8
plot NaN, \
    data using (x(1, 0) * 0):"y":(0):(column("x") > 0 ? 0.55263 : -0.55263):(column("y") - 0.42):(column("y") + 0.42) with boxxyerror linestyle 1 fillstyle solid noborder, \
    data using (x(1, 1) * 0 + column("low")):"y":(column("high") - column("low")):(0) with vectors nohead linestyle 2, \
    data using (x(1, 1)):"y" with points linestyle 2, \
    data using (x(1, 3) * 0 + column("low")):"y":(column("high") - column("low")):(0) with vectors nohead linestyle 4, \
    data using (x(1, 3)):"y" with points linestyle 4
unset label; unset arrow; unset object

# Panel 2
set label "syntax-only" at screen X(664.5), Y(82.5) center font bold textcolor rgb ink
set lmargin at screen X(591); set rmargin at screen X(738)
set tmargin at screen Y(94); set bmargin at screen Y(170)
set xrange [-1.1053:1.1053]; set xtics -1, 1, 1.5 format "%h"
set yrange [1.5:-0.5]; set ytics ("" 0, "" 1)
set arrow from 0, graph 0 to 0, graph 1 nohead front linecolor rgb muted linewidth 0.8
plot NaN, \
    data using (x(2, 0) * 0):"y":(0):(column("x") > 0 ? 1.1053 : -1.1053):(column("y") - 0.42):(column("y") + 0.42) with boxxyerror linestyle 1 fillstyle solid noborder, \
    data using (x(2, 2) * 0 + column("low")):"y":(column("high") - column("low")):(0) with vectors nohead linestyle 3, \
    data using (x(2, 2)):"y" with points linestyle 3, \
    data using (x(2, 3) * 0 + column("low")):"y":(column("high") - column("low")):(0) with vectors nohead linestyle 4, \
    data using (x(2, 3)):"y" with points linestyle 4
unset label; unset arrow; unset object

# Panel 3
set label "surprisal" at screen X(328.5), Y(217) center font bold textcolor rgb ink
set lmargin at screen X(255); set rmargin at screen X(402)
set tmargin at screen Y(228.5); set bmargin at screen Y(304.5)
set xrange [-5.5263:5.5263]; set xtics -5, 5, 7.5 format "%h"
set yrange [1.5:-0.5]; set ytics ("object + preposition (no effect observed):\nnoun attached − verb attached" 0, "PP noun:\nnoun attached − verb attached" 1)
set arrow from 0, graph 0 to 0, graph 1 nohead front linecolor rgb muted linewidth 0.8
plot NaN, \
    data using (x(3, 0) * 0):"y":(0):(column("x") > 0 ? 5.5263 : -5.5263):(column("y") - 0.42):(column("y") + 0.42) with boxxyerror linestyle 1 fillstyle solid noborder, \
    data using (x(3, 1) * 0 + column("low")):"y":(column("high") - column("low")):(0) with vectors nohead linestyle 2, \
    data using (x(3, 1)):"y" with points linestyle 2, \
    data using (x(3, 3) * 0 + column("low")):"y":(column("high") - column("low")):(0) with vectors nohead linestyle 4, \
    data using (x(3, 3)):"y" with points linestyle 4
unset label; unset arrow; unset object

# Panel 4
set label "jurafsky" at screen X(496.5), Y(217) center font bold textcolor rgb ink
set lmargin at screen X(423); set rmargin at screen X(570)
set tmargin at screen Y(228.5); set bmargin at screen Y(304.5)
set xrange [-1.1053:1.1053]; set xtics -1, 1, 1.5 format "%h"
set yrange [1.5:-0.5]; set ytics ("" 0, "" 1)
set arrow from 0, graph 0 to 0, graph 1 nohead front linecolor rgb muted linewidth 0.8
plot NaN, \
    data using (x(4, 0) * 0):"y":(0):(column("x") > 0 ? 1.1053 : -1.1053):(column("y") - 0.42):(column("y") + 0.42) with boxxyerror linestyle 1 fillstyle solid noborder, \
    data using (x(4, 2) * 0 + column("low")):"y":(column("high") - column("low")):(0) with vectors nohead linestyle 3, \
    data using (x(4, 2)):"y" with points linestyle 3, \
    data using (x(4, 3) * 0 + column("low")):"y":(column("high") - column("low")):(0) with vectors nohead linestyle 4, \
    data using (x(4, 3)):"y" with points linestyle 4
unset label; unset arrow; unset object

# Panel 5
set label "race" at screen X(664.5), Y(217) center font bold textcolor rgb ink
set lmargin at screen X(591); set rmargin at screen X(738)
set tmargin at screen Y(228.5); set bmargin at screen Y(304.5)
set xrange [-1.1053:1.1053]; set xtics -1, 1, 1.5 format "%h"
set yrange [1.5:-0.5]; set ytics ("" 0, "" 1)
set arrow from 0, graph 0 to 0, graph 1 nohead front linecolor rgb muted linewidth 0.8
plot NaN, \
    data using (x(5, 0) * 0):"y":(0):(column("x") > 0 ? 1.1053 : -1.1053):(column("y") - 0.42):(column("y") + 0.42) with boxxyerror linestyle 1 fillstyle solid noborder, \
    data using (x(5, 2) * 0 + column("low")):"y":(column("high") - column("low")):(0) with vectors nohead linestyle 3, \
    data using (x(5, 2)):"y" with points linestyle 3, \
    data using (x(5, 3) * 0 + column("low")):"y":(column("high") - column("low")):(0) with vectors nohead linestyle 4, \
    data using (x(5, 3)):"y" with points linestyle 4
unset label; unset arrow; unset object

# Panel 6
set label "licensing" at screen X(328.5), Y(351.5) center font bold textcolor rgb ink
set lmargin at screen X(255); set rmargin at screen X(402)
set tmargin at screen Y(363); set bmargin at screen Y(439)
set xrange [-1.1053:1.1053]; set xtics -1, 1, 1.5 format "%h"
set yrange [1.5:-0.5]; set ytics ("object + preposition (no effect observed):\nnoun attached − verb attached" 0, "PP noun:\nnoun attached − verb attached" 1)
set arrow from 0, graph 0 to 0, graph 1 nohead front linecolor rgb muted linewidth 0.8
plot NaN, \
    data using (x(6, 0) * 0):"y":(0):(column("x") > 0 ? 1.1053 : -1.1053):(column("y") - 0.42):(column("y") + 0.42) with boxxyerror linestyle 1 fillstyle solid noborder, \
    data using (x(6, 2) * 0 + column("low")):"y":(column("high") - column("low")):(0) with vectors nohead linestyle 3, \
    data using (x(6, 2)):"y" with points linestyle 3, \
    data using (x(6, 3) * 0 + column("low")):"y":(column("high") - column("low")):(0) with vectors nohead linestyle 4, \
    data using (x(6, 3)):"y" with points linestyle 4
unset label; unset arrow; unset object

# Panel 7
set label "constrained-parallel" at screen X(496.5), Y(351.5) center font bold textcolor rgb ink
set lmargin at screen X(423); set rmargin at screen X(570)
set tmargin at screen Y(363); set bmargin at screen Y(439)
set xrange [-0.78289:0.78289]; set xtics -0.5, 0.5, 0.75 format "%h"
set yrange [1.5:-0.5]; set ytics ("" 0, "" 1)
set arrow from 0, graph 0 to 0, graph 1 nohead front linecolor rgb muted linewidth 0.8
plot NaN, \
    data using (x(7, 0) * 0):"y":(0):(column("x") > 0 ? 0.78289 : -0.78289):(column("y") - 0.42):(column("y") + 0.42) with boxxyerror linestyle 1 fillstyle solid noborder, \
    data using (x(7, 2) * 0 + column("low")):"y":(column("high") - column("low")):(0) with vectors nohead linestyle 3, \
    data using (x(7, 2)):"y" with points linestyle 3, \
    data using (x(7, 3) * 0 + column("low")):"y":(column("high") - column("low")):(0) with vectors nohead linestyle 4, \
    data using (x(7, 3)):"y" with points linestyle 4
unset label; unset arrow; unset object

unset multiplot
unset output
