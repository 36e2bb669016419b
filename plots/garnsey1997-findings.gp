# Written by synsem. To draw it again, in this folder: gnuplot garnsey1997-findings.gp
# For another format: gnuplot -e "format = 'pdf'" garnsey1997-findings.gp
if (!exists("format")) { format = "svg" }
name = "garnsey1997-findings"
data = "./".name.".csv"
width = 760; height = 1243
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
set label "Verb bias and plausibility in sentential complements" at screen X(10), Y(19) font large textcolor rgb ink
set label "Garnsey et al. (1997); eye-tracking; predictions on stand-in sentences" at screen X(10), Y(35.5) font plain textcolor rgb muted
set label "Predicted difference in cost, in each theory's units" at screen X(485), Y(1227) center font plain textcolor rgb ink
set object rectangle from screen X(14), Y(53) to screen X(34), Y(65) noclip fillcolor rgb "#dcebf5" fillstyle solid noborder
set label "observed direction" at screen X(40), Y(59) font plain textcolor rgb ink
set label "" at screen X(180), Y(59) point linestyle 2
set label "matched" at screen X(197), Y(59) font plain textcolor rgb ink
set label "" at screen X(279), Y(59) point linestyle 3
set label "missed" at screen X(296), Y(59) font plain textcolor rgb ink
set label "" at screen X(371), Y(59) point linestyle 4
set label "not scored" at screen X(388), Y(59) font plain textcolor rgb ink

# Panel 0
set label "synsem" at screen X(308), Y(82.5) center font bold textcolor rgb ink
set lmargin at screen X(230); set rmargin at screen X(386)
set tmargin at screen Y(94); set bmargin at screen Y(421)
set xrange [-0.82394:0.82394]; set xtics -0.5, 0.5, 0.75 format "%h"
set yrange [5.5:-0.5]; set ytics ("ambiguous NP:\nDO-biased verb, bad object\n− DO-biased verb, good object" 0, "disambiguation:\nDO-biased verb, bad object\n− DO-biased verb, good object" 1, "ambiguous NP:\nequibiased verb, bad object\n− equibiased verb, good object" 2, "disambiguation:\nequibiased verb, bad object\n− equibiased verb, good object" 3, "ambiguous NP (no effect observed):\nSC-biased verb, bad object\n− SC-biased verb, good object" 4, "disambiguation (no effect observed):\nSC-biased verb, bad object\n− SC-biased verb, good object" 5)
set arrow from 0, graph 0 to 0, graph 1 nohead front linecolor rgb muted linewidth 0.8
plot NaN, \
    data using (x(0, 0) * 0):"y":(0):(column("x") > 0 ? 0.82394 : -0.82394):(column("y") - 0.42):(column("y") + 0.42) with boxxyerror linestyle 1 fillstyle solid noborder, \
    data using (x(0, 1) * 0 + column("low")):"y":(column("high") - column("low")):(0) with vectors nohead linestyle 2, \
    data using (x(0, 1)):"y" with points linestyle 2, \
    data using (x(0, 3) * 0 + column("low")):"y":(column("high") - column("low")):(0) with vectors nohead linestyle 4, \
    data using (x(0, 3)):"y" with points linestyle 4
unset label; unset arrow; unset object

# Panel 1
set label "synsem-plus" at screen X(485), Y(82.5) center font bold textcolor rgb ink
set lmargin at screen X(407); set rmargin at screen X(563)
set tmargin at screen Y(94); set bmargin at screen Y(421)
set xrange [-1.0986:1.0986]; set xtics -1, 1, 1.5 format "%h"
set yrange [5.5:-0.5]; set ytics ("" 0, "" 1, "" 2, "" 3, "" 4, "" 5)
set arrow from 0, graph 0 to 0, graph 1 nohead front linecolor rgb muted linewidth 0.8
plot NaN, \
    data using (x(1, 0) * 0):"y":(0):(column("x") > 0 ? 1.0986 : -1.0986):(column("y") - 0.42):(column("y") + 0.42) with boxxyerror linestyle 1 fillstyle solid noborder, \
    data using (x(1, 1) * 0 + column("low")):"y":(column("high") - column("low")):(0) with vectors nohead linestyle 2, \
    data using (x(1, 1)):"y" with points linestyle 2, \
    data using (x(1, 3) * 0 + column("low")):"y":(column("high") - column("low")):(0) with vectors nohead linestyle 4, \
    data using (x(1, 3)):"y" with points linestyle 4
unset label; unset arrow; unset object

# Panel 2
set label "syntax-only" at screen X(662), Y(82.5) center font bold textcolor rgb ink
set lmargin at screen X(584); set rmargin at screen X(740)
set tmargin at screen Y(94); set bmargin at screen Y(421)
set xrange [-0.5493:0.5493]; set xtics -0.5, 0.5, 0.75 format "%h"
set yrange [5.5:-0.5]; set ytics ("" 0, "" 1, "" 2, "" 3, "" 4, "" 5)
set arrow from 0, graph 0 to 0, graph 1 nohead front linecolor rgb muted linewidth 0.8
plot NaN, \
    data using (x(2, 0) * 0):"y":(0):(column("x") > 0 ? 0.5493 : -0.5493):(column("y") - 0.42):(column("y") + 0.42) with boxxyerror linestyle 1 fillstyle solid noborder, \
    data using (x(2, 2) * 0 + column("low")):"y":(column("high") - column("low")):(0) with vectors nohead linestyle 3, \
    data using (x(2, 2)):"y" with points linestyle 3, \
    data using (x(2, 3) * 0 + column("low")):"y":(column("high") - column("low")):(0) with vectors nohead linestyle 4, \
    data using (x(2, 3)):"y" with points linestyle 4
unset label; unset arrow; unset object

# Panel 3
set label "surprisal" at screen X(308), Y(468) center font bold textcolor rgb ink
set lmargin at screen X(230); set rmargin at screen X(386)
set tmargin at screen Y(479.5); set bmargin at screen Y(806.5)
set xrange [-1.0986:1.0986]; set xtics -1, 1, 1.5 format "%h"
set yrange [5.5:-0.5]; set ytics ("ambiguous NP:\nDO-biased verb, bad object\n− DO-biased verb, good object" 0, "disambiguation:\nDO-biased verb, bad object\n− DO-biased verb, good object" 1, "ambiguous NP:\nequibiased verb, bad object\n− equibiased verb, good object" 2, "disambiguation:\nequibiased verb, bad object\n− equibiased verb, good object" 3, "ambiguous NP (no effect observed):\nSC-biased verb, bad object\n− SC-biased verb, good object" 4, "disambiguation (no effect observed):\nSC-biased verb, bad object\n− SC-biased verb, good object" 5)
set arrow from 0, graph 0 to 0, graph 1 nohead front linecolor rgb muted linewidth 0.8
plot NaN, \
    data using (x(3, 0) * 0):"y":(0):(column("x") > 0 ? 1.0986 : -1.0986):(column("y") - 0.42):(column("y") + 0.42) with boxxyerror linestyle 1 fillstyle solid noborder, \
    data using (x(3, 1) * 0 + column("low")):"y":(column("high") - column("low")):(0) with vectors nohead linestyle 2, \
    data using (x(3, 1)):"y" with points linestyle 2, \
    data using (x(3, 3) * 0 + column("low")):"y":(column("high") - column("low")):(0) with vectors nohead linestyle 4, \
    data using (x(3, 3)):"y" with points linestyle 4
unset label; unset arrow; unset object

# Panel 4
set label "jurafsky" at screen X(485), Y(468) center font bold textcolor rgb ink
set lmargin at screen X(407); set rmargin at screen X(563)
set tmargin at screen Y(479.5); set bmargin at screen Y(806.5)
set xrange [-1.0986:1.0986]; set xtics -1, 1, 1.5 format "%h"
set yrange [5.5:-0.5]; set ytics ("" 0, "" 1, "" 2, "" 3, "" 4, "" 5)
set arrow from 0, graph 0 to 0, graph 1 nohead front linecolor rgb muted linewidth 0.8
plot NaN, \
    data using (x(4, 0) * 0):"y":(0):(column("x") > 0 ? 1.0986 : -1.0986):(column("y") - 0.42):(column("y") + 0.42) with boxxyerror linestyle 1 fillstyle solid noborder, \
    data using (x(4, 2) * 0 + column("low")):"y":(column("high") - column("low")):(0) with vectors nohead linestyle 3, \
    data using (x(4, 2)):"y" with points linestyle 3, \
    data using (x(4, 3) * 0 + column("low")):"y":(column("high") - column("low")):(0) with vectors nohead linestyle 4, \
    data using (x(4, 3)):"y" with points linestyle 4
unset label; unset arrow; unset object

# Panel 5
set label "race" at screen X(662), Y(468) center font bold textcolor rgb ink
set lmargin at screen X(584); set rmargin at screen X(740)
set tmargin at screen Y(479.5); set bmargin at screen Y(806.5)
set xrange [-1.0986:1.0986]; set xtics -1, 1, 1.5 format "%h"
set yrange [5.5:-0.5]; set ytics ("" 0, "" 1, "" 2, "" 3, "" 4, "" 5)
set arrow from 0, graph 0 to 0, graph 1 nohead front linecolor rgb muted linewidth 0.8
plot NaN, \
    data using (x(5, 0) * 0):"y":(0):(column("x") > 0 ? 1.0986 : -1.0986):(column("y") - 0.42):(column("y") + 0.42) with boxxyerror linestyle 1 fillstyle solid noborder, \
    data using (x(5, 2) * 0 + column("low")):"y":(column("high") - column("low")):(0) with vectors nohead linestyle 3, \
    data using (x(5, 2)):"y" with points linestyle 3, \
    data using (x(5, 3) * 0 + column("low")):"y":(column("high") - column("low")):(0) with vectors nohead linestyle 4, \
    data using (x(5, 3)):"y" with points linestyle 4
unset label; unset arrow; unset object

# Panel 6
set label "licensing" at screen X(308), Y(853.5) center font bold textcolor rgb ink
set lmargin at screen X(230); set rmargin at screen X(386)
set tmargin at screen Y(865); set bmargin at screen Y(1192)
set xrange [-0.21972:0.21972]; set xtics -0.2, 0.2, 0.3 format "%h"
set yrange [5.5:-0.5]; set ytics ("ambiguous NP:\nDO-biased verb, bad object\n− DO-biased verb, good object" 0, "disambiguation:\nDO-biased verb, bad object\n− DO-biased verb, good object" 1, "ambiguous NP:\nequibiased verb, bad object\n− equibiased verb, good object" 2, "disambiguation:\nequibiased verb, bad object\n− equibiased verb, good object" 3, "ambiguous NP (no effect observed):\nSC-biased verb, bad object\n− SC-biased verb, good object" 4, "disambiguation (no effect observed):\nSC-biased verb, bad object\n− SC-biased verb, good object" 5)
set arrow from 0, graph 0 to 0, graph 1 nohead front linecolor rgb muted linewidth 0.8
plot NaN, \
    data using (x(6, 0) * 0):"y":(0):(column("x") > 0 ? 0.21972 : -0.21972):(column("y") - 0.42):(column("y") + 0.42) with boxxyerror linestyle 1 fillstyle solid noborder, \
    data using (x(6, 2) * 0 + column("low")):"y":(column("high") - column("low")):(0) with vectors nohead linestyle 3, \
    data using (x(6, 2)):"y" with points linestyle 3, \
    data using (x(6, 3) * 0 + column("low")):"y":(column("high") - column("low")):(0) with vectors nohead linestyle 4, \
    data using (x(6, 3)):"y" with points linestyle 4
unset label; unset arrow; unset object

# Panel 7
set label "constrained-parallel" at screen X(485), Y(853.5) center font bold textcolor rgb ink
set lmargin at screen X(407); set rmargin at screen X(563)
set tmargin at screen Y(865); set bmargin at screen Y(1192)
set xrange [-1.0986:1.0986]; set xtics -1, 1, 1.5 format "%h"
set yrange [5.5:-0.5]; set ytics ("" 0, "" 1, "" 2, "" 3, "" 4, "" 5)
set arrow from 0, graph 0 to 0, graph 1 nohead front linecolor rgb muted linewidth 0.8
plot NaN, \
    data using (x(7, 0) * 0):"y":(0):(column("x") > 0 ? 1.0986 : -1.0986):(column("y") - 0.42):(column("y") + 0.42) with boxxyerror linestyle 1 fillstyle solid noborder, \
    data using (x(7, 2) * 0 + column("low")):"y":(column("high") - column("low")):(0) with vectors nohead linestyle 3, \
    data using (x(7, 2)):"y" with points linestyle 3, \
    data using (x(7, 3) * 0 + column("low")):"y":(column("high") - column("low")):(0) with vectors nohead linestyle 4, \
    data using (x(7, 3)):"y" with points linestyle 4
unset label; unset arrow; unset object

unset multiplot
unset output
