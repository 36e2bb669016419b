# Written by synsem. To draw it again, in this folder: gnuplot mcrae1998-theories.gp
# For another format: gnuplot -e "format = 'pdf'" mcrae1998-theories.gp
if (!exists("format")) { format = "svg" }
name = "mcrae1998-theories"
data = "./".name.".csv"
width = 759; height = 739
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
set style line 1 linecolor rgb "#1a1a1a" linewidth 2.6 dashtype solid pointtype 7 pointsize 0.6 * dot
set style line 2 linecolor rgb "#0072b2" linewidth 1.6 dashtype solid pointtype 5 pointsize 0.6 * dot

set multiplot

# Titles and legend
set label "Thematic fit in reduced relative clauses" at screen X(10), Y(19) font large textcolor rgb ink
set label "McRae et al. (1998); self-paced; predictions on stand-in sentences" at screen X(10), Y(35.5) font plain textcolor rgb muted
set label "Region" at screen X(445), Y(723) center font plain textcolor rgb ink
set label "Share of difficulty" at screen X(17.5), Y(391) center rotate by 90 font plain textcolor rgb ink
set arrow from screen X(10), Y(59) to screen X(36), Y(59) nohead linestyle 1
set label "" at screen X(23), Y(59) point linestyle 1
set label "observed" at screen X(40), Y(59) font plain textcolor rgb ink
set arrow from screen X(112), Y(59) to screen X(138), Y(59) nohead linestyle 2
set label "" at screen X(125), Y(59) point linestyle 2
set label "predicted" at screen X(142), Y(59) font plain textcolor rgb ink

# Panel 0
set label "good agent" at screen X(294.5), Y(82.5) center font bold textcolor rgb ink
set label "synsem" at screen X(116), Y(123) right font bold textcolor rgb ink
set lmargin at screen X(151); set rmargin at screen X(438)
set tmargin at screen Y(94); set bmargin at screen Y(152)
set xrange [-0.5:2.5]; set xtics ("" 0, "" 1, "" 2)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format "%h"
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(0, 0) + -0.018293):"y" with linespoints linestyle 1, \
    data using (x(0, 1) + 0.018293):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(0, 1) + 0.018293):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 1
set label "good patient" at screen X(595.5), Y(82.5) center font bold textcolor rgb ink
set lmargin at screen X(452); set rmargin at screen X(739)
set tmargin at screen Y(94); set bmargin at screen Y(152)
set xrange [-0.5:2.5]; set xtics ("" 0, "" 1, "" 2)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(1, 0) + -0.018293):"y" with linespoints linestyle 1, \
    data using (x(1, 1) + 0.018293):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(1, 1) + 0.018293):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 2
set label "synsem-plus" at screen X(116), Y(190) right font bold textcolor rgb ink
set lmargin at screen X(151); set rmargin at screen X(438)
set tmargin at screen Y(161); set bmargin at screen Y(219)
set xrange [-0.5:2.5]; set xtics ("" 0, "" 1, "" 2)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format "%h"
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(2, 0) + -0.018293):"y" with linespoints linestyle 1, \
    data using (x(2, 1) + 0.018293):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(2, 1) + 0.018293):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 3
set lmargin at screen X(452); set rmargin at screen X(739)
set tmargin at screen Y(161); set bmargin at screen Y(219)
set xrange [-0.5:2.5]; set xtics ("" 0, "" 1, "" 2)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(3, 0) + -0.018293):"y" with linespoints linestyle 1, \
    data using (x(3, 1) + 0.018293):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(3, 1) + 0.018293):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 4
set label "syntax-only" at screen X(116), Y(257) right font bold textcolor rgb ink
set lmargin at screen X(151); set rmargin at screen X(438)
set tmargin at screen Y(228); set bmargin at screen Y(286)
set xrange [-0.5:2.5]; set xtics ("" 0, "" 1, "" 2)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format "%h"
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(4, 0) + -0.018293):"y" with linespoints linestyle 1, \
    data using (x(4, 1) + 0.018293):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(4, 1) + 0.018293):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 5
set lmargin at screen X(452); set rmargin at screen X(739)
set tmargin at screen Y(228); set bmargin at screen Y(286)
set xrange [-0.5:2.5]; set xtics ("" 0, "" 1, "" 2)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(5, 0) + -0.018293):"y" with linespoints linestyle 1, \
    data using (x(5, 1) + 0.018293):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(5, 1) + 0.018293):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 6
set label "surprisal" at screen X(116), Y(324) right font bold textcolor rgb ink
set lmargin at screen X(151); set rmargin at screen X(438)
set tmargin at screen Y(295); set bmargin at screen Y(353)
set xrange [-0.5:2.5]; set xtics ("" 0, "" 1, "" 2)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format "%h"
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(6, 0) + -0.018293):"y" with linespoints linestyle 1, \
    data using (x(6, 1) + 0.018293):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(6, 1) + 0.018293):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 7
set lmargin at screen X(452); set rmargin at screen X(739)
set tmargin at screen Y(295); set bmargin at screen Y(353)
set xrange [-0.5:2.5]; set xtics ("" 0, "" 1, "" 2)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(7, 0) + -0.018293):"y" with linespoints linestyle 1, \
    data using (x(7, 1) + 0.018293):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(7, 1) + 0.018293):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 8
set label "jurafsky" at screen X(116), Y(391) right font bold textcolor rgb ink
set lmargin at screen X(151); set rmargin at screen X(438)
set tmargin at screen Y(362); set bmargin at screen Y(420)
set xrange [-0.5:2.5]; set xtics ("" 0, "" 1, "" 2)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format "%h"
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(8, 0) + -0.018293):"y" with linespoints linestyle 1, \
    data using (x(8, 1) + 0.018293):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(8, 1) + 0.018293):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 9
set lmargin at screen X(452); set rmargin at screen X(739)
set tmargin at screen Y(362); set bmargin at screen Y(420)
set xrange [-0.5:2.5]; set xtics ("" 0, "" 1, "" 2)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(9, 0) + -0.018293):"y" with linespoints linestyle 1, \
    data using (x(9, 1) + 0.018293):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(9, 1) + 0.018293):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 10
set label "race" at screen X(116), Y(458) right font bold textcolor rgb ink
set lmargin at screen X(151); set rmargin at screen X(438)
set tmargin at screen Y(429); set bmargin at screen Y(487)
set xrange [-0.5:2.5]; set xtics ("" 0, "" 1, "" 2)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format "%h"
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(10, 0) + -0.018293):"y" with linespoints linestyle 1, \
    data using (x(10, 1) + 0.018293):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(10, 1) + 0.018293):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 11
set lmargin at screen X(452); set rmargin at screen X(739)
set tmargin at screen Y(429); set bmargin at screen Y(487)
set xrange [-0.5:2.5]; set xtics ("" 0, "" 1, "" 2)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(11, 0) + -0.018293):"y" with linespoints linestyle 1, \
    data using (x(11, 1) + 0.018293):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(11, 1) + 0.018293):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 12
set label "licensing" at screen X(116), Y(525) right font bold textcolor rgb ink
set lmargin at screen X(151); set rmargin at screen X(438)
set tmargin at screen Y(496); set bmargin at screen Y(554)
set xrange [-0.5:2.5]; set xtics ("" 0, "" 1, "" 2)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format "%h"
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(12, 0) + -0.018293):"y" with linespoints linestyle 1, \
    data using (x(12, 1) + 0.018293):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(12, 1) + 0.018293):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 13
set lmargin at screen X(452); set rmargin at screen X(739)
set tmargin at screen Y(496); set bmargin at screen Y(554)
set xrange [-0.5:2.5]; set xtics ("" 0, "" 1, "" 2)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(13, 0) + -0.018293):"y" with linespoints linestyle 1, \
    data using (x(13, 1) + 0.018293):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(13, 1) + 0.018293):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 14
set label "constrained-" at screen X(116), Y(584.5) right font bold textcolor rgb ink
set label "parallel" at screen X(116), Y(599.5) right font bold textcolor rgb ink
set lmargin at screen X(151); set rmargin at screen X(438)
set tmargin at screen Y(563); set bmargin at screen Y(621)
set xrange [-0.5:2.5]; set xtics ("" 0, "" 1, "" 2)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format "%h"
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(14, 0) + -0.018293):"y" with linespoints linestyle 1, \
    data using (x(14, 1) + 0.018293):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(14, 1) + 0.018293):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 15
set lmargin at screen X(452); set rmargin at screen X(739)
set tmargin at screen Y(563); set bmargin at screen Y(621)
set xrange [-0.5:2.5]; set xtics ("" 0, "" 1, "" 2)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(15, 0) + -0.018293):"y" with linespoints linestyle 1, \
    data using (x(15, 1) + 0.018293):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(15, 1) + 0.018293):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 16
set label "position-only" at screen X(116), Y(659) right font bold textcolor rgb ink
set lmargin at screen X(151); set rmargin at screen X(438)
set tmargin at screen Y(630); set bmargin at screen Y(688)
set xrange [-0.5:2.5]; set xtics ("verb + by" 0, "agent NP" 1, "main verb" 2)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format "%h"
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(16, 0) + -0.018293):"y" with linespoints linestyle 1, \
    data using (x(16, 1) + 0.018293):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(16, 1) + 0.018293):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 17
set lmargin at screen X(452); set rmargin at screen X(739)
set tmargin at screen Y(630); set bmargin at screen Y(688)
set xrange [-0.5:2.5]; set xtics ("verb + by" 0, "agent NP" 1, "main verb" 2)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(17, 0) + -0.018293):"y" with linespoints linestyle 1, \
    data using (x(17, 1) + 0.018293):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(17, 1) + 0.018293):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

unset multiplot
unset output
