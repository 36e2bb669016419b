# Written by synsem. To draw it again, in this folder: gnuplot regions.gp
# For another format: gnuplot -e "format = 'pdf'" regions.gp
if (!exists("format")) { format = "svg" }
name = "regions"
data = "./".name.".csv"
width = 410; height = 1038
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

set multiplot

# Titles and legend
set label "Effects by region" at screen X(10), Y(19) font large textcolor rgb ink
set label "Each set of materials left out of the fit" at screen X(10), Y(35.5) font plain textcolor rgb muted
set label "Observed (ms)" at screen X(226.5), Y(1022.5) center font plain textcolor rgb ink
set label "Predicted (ms)" at screen X(17.5), Y(540) center rotate by 90 font plain textcolor rgb ink
set label "" at screen X(23), Y(59) point linestyle 1
set label "eye-tracking" at screen X(40), Y(59) font plain textcolor rgb ink
set label "" at screen X(144), Y(59) point linestyle 2
set label "self-paced" at screen X(161), Y(59) font plain textcolor rgb ink

# Panel 0
set label "clifton2003_e1" at screen X(140), Y(82.5) center font bold textcolor rgb ink
set lmargin at screen X(64); set rmargin at screen X(216)
set tmargin at screen Y(94); set bmargin at screen Y(246)
set xrange [-52.967:315.47]; set xtics 0, 200, 300 format ""
set yrange [-52.967:315.47]; set ytics 0, 100, 350 format "%h"
set arrow from -52.967, -52.967 to 315.47, 315.47 nohead linecolor rgb rule linewidth 0.8
plot NaN, \
    data using (x(0, 0) + 0):"y" with points linestyle 1
unset label; unset arrow; unset object

# Panel 1
set label "clifton2003_e2" at screen X(313), Y(82.5) center font bold textcolor rgb ink
set lmargin at screen X(237); set rmargin at screen X(389)
set tmargin at screen Y(94); set bmargin at screen Y(246)
set xrange [-52.967:315.47]; set xtics 0, 200, 300 format ""
set yrange [-52.967:315.47]; set ytics 0, 100, 350 format ""
set arrow from -52.967, -52.967 to 315.47, 315.47 nohead linecolor rgb rule linewidth 0.8
plot NaN, \
    data using (x(1, 0) + 0):"y" with points linestyle 1
unset label; unset arrow; unset object

# Panel 2
set label "garnsey1997" at screen X(140), Y(267.5) center font bold textcolor rgb ink
set lmargin at screen X(64); set rmargin at screen X(216)
set tmargin at screen Y(279); set bmargin at screen Y(431)
set xrange [-52.967:315.47]; set xtics 0, 200, 300 format ""
set yrange [-52.967:315.47]; set ytics 0, 100, 350 format "%h"
set arrow from -52.967, -52.967 to 315.47, 315.47 nohead linecolor rgb rule linewidth 0.8
plot NaN, \
    data using (x(2, 0) + 0):"y" with points linestyle 1, \
    data using (x(2, 1) + 0):"y" with points linestyle 2
unset label; unset arrow; unset object

# Panel 3
set label "mcrae1998" at screen X(313), Y(267.5) center font bold textcolor rgb ink
set lmargin at screen X(237); set rmargin at screen X(389)
set tmargin at screen Y(279); set bmargin at screen Y(431)
set xrange [-52.967:315.47]; set xtics 0, 200, 300 format ""
set yrange [-52.967:315.47]; set ytics 0, 100, 350 format ""
set arrow from -52.967, -52.967 to 315.47, 315.47 nohead linecolor rgb rule linewidth 0.8
plot NaN, \
    data using (x(3, 1) + 0):"y" with points linestyle 2
unset label; unset arrow; unset object

# Panel 4
set label "trueswell1994_e1" at screen X(140), Y(452.5) center font bold textcolor rgb ink
set lmargin at screen X(64); set rmargin at screen X(216)
set tmargin at screen Y(464); set bmargin at screen Y(616)
set xrange [-52.967:315.47]; set xtics 0, 200, 300 format ""
set yrange [-52.967:315.47]; set ytics 0, 100, 350 format "%h"
set arrow from -52.967, -52.967 to 315.47, 315.47 nohead linecolor rgb rule linewidth 0.8
plot NaN, \
    data using (x(4, 0) + 0):"y" with points linestyle 1
unset label; unset arrow; unset object

# Panel 5
set label "trueswell1994_e2" at screen X(313), Y(452.5) center font bold textcolor rgb ink
set lmargin at screen X(237); set rmargin at screen X(389)
set tmargin at screen Y(464); set bmargin at screen Y(616)
set xrange [-52.967:315.47]; set xtics 0, 200, 300 format ""
set yrange [-52.967:315.47]; set ytics 0, 100, 350 format ""
set arrow from -52.967, -52.967 to 315.47, 315.47 nohead linecolor rgb rule linewidth 0.8
plot NaN, \
    data using (x(5, 0) + 0):"y" with points linestyle 1
unset label; unset arrow; unset object

# Panel 6
set label "sap_agreement" at screen X(140), Y(637.5) center font bold textcolor rgb ink
set lmargin at screen X(64); set rmargin at screen X(216)
set tmargin at screen Y(649); set bmargin at screen Y(801)
set xrange [-52.967:315.47]; set xtics 0, 200, 300 format ""
set yrange [-52.967:315.47]; set ytics 0, 100, 350 format "%h"
set arrow from -52.967, -52.967 to 315.47, 315.47 nohead linecolor rgb rule linewidth 0.8
plot NaN, \
    data using (x(6, 1) + 0):"y" with points linestyle 2
unset label; unset arrow; unset object

# Panel 7
set label "sap_attachment" at screen X(313), Y(637.5) center font bold textcolor rgb ink
set lmargin at screen X(237); set rmargin at screen X(389)
set tmargin at screen Y(649); set bmargin at screen Y(801)
set xrange [-52.967:315.47]; set xtics 0, 200, 300 format ""
set yrange [-52.967:315.47]; set ytics 0, 100, 350 format ""
set arrow from -52.967, -52.967 to 315.47, 315.47 nohead linecolor rgb rule linewidth 0.8
plot NaN, \
    data using (x(7, 1) + 0):"y" with points linestyle 2
unset label; unset arrow; unset object

# Panel 8
set label "sap_relative" at screen X(140), Y(822.5) center font bold textcolor rgb ink
set lmargin at screen X(64); set rmargin at screen X(216)
set tmargin at screen Y(834); set bmargin at screen Y(986)
set xrange [-52.967:315.47]; set xtics 0, 200, 300 format "%h"
set yrange [-52.967:315.47]; set ytics 0, 100, 350 format "%h"
set arrow from -52.967, -52.967 to 315.47, 315.47 nohead linecolor rgb rule linewidth 0.8
plot NaN, \
    data using (x(8, 1) + 0):"y" with points linestyle 2
unset label; unset arrow; unset object

# Panel 9
set label "sap" at screen X(313), Y(822.5) center font bold textcolor rgb ink
set lmargin at screen X(237); set rmargin at screen X(389)
set tmargin at screen Y(834); set bmargin at screen Y(986)
set xrange [-52.967:315.47]; set xtics 0, 200, 300 format "%h"
set yrange [-52.967:315.47]; set ytics 0, 100, 350 format ""
set arrow from -52.967, -52.967 to 315.47, 315.47 nohead linecolor rgb rule linewidth 0.8
plot NaN, \
    data using (x(9, 1) + 0):"y" with points linestyle 2
unset label; unset arrow; unset object

unset multiplot
unset output
