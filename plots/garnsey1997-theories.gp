# Written by synsem. To draw it again, in this folder: gnuplot garnsey1997-theories.gp
# For another format: gnuplot -e "format = 'pdf'" garnsey1997-theories.gp
if (!exists("format")) { format = "svg" }
name = "garnsey1997-theories"
data = "./".name.".csv"
width = 757; height = 831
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
set xtics rotate by 40 right offset 0.3, 0.1
set style line 1 linecolor rgb "#1a1a1a" linewidth 2.6 dashtype solid pointtype 7 pointsize 0.6 * dot
set style line 2 linecolor rgb "#0072b2" linewidth 1.6 dashtype solid pointtype 5 pointsize 0.6 * dot

set multiplot

# Titles and legend
set label "Verb bias and plausibility in sentential complements" at screen X(10), Y(19) font large textcolor rgb ink
set label "Garnsey et al. (1997); eye-tracking; predictions on stand-in sentences" at screen X(10), Y(35.5) font plain textcolor rgb muted
set label "Region" at screen X(444), Y(815.5) center font plain textcolor rgb ink
set label "Share of difficulty" at screen X(17.5), Y(436) center rotate by 90 font plain textcolor rgb ink
set arrow from screen X(10), Y(59) to screen X(36), Y(59) nohead linestyle 1
set label "" at screen X(23), Y(59) point linestyle 1
set label "observed" at screen X(40), Y(59) font plain textcolor rgb ink
set arrow from screen X(112), Y(59) to screen X(138), Y(59) nohead linestyle 2
set label "" at screen X(125), Y(59) point linestyle 2
set label "predicted" at screen X(142), Y(59) font plain textcolor rgb ink

# Panel 0
set label "DO-biased" at screen X(194), Y(97.5) center font bold textcolor rgb ink
set label "verb, bad" at screen X(194), Y(112.5) center font bold textcolor rgb ink
set label "object" at screen X(194), Y(127.5) center font bold textcolor rgb ink
set label "synsem" at screen X(116), Y(168) right font bold textcolor rgb ink
set lmargin at screen X(151); set rmargin at screen X(237)
set tmargin at screen Y(139); set bmargin at screen Y(197)
set xrange [-0.5:1.5]; set xtics ("" 0, "" 1)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format "%h"
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(0, 0) + -0.040698):"y" with linespoints linestyle 1, \
    data using (x(0, 1) + 0.040698):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(0, 1) + 0.040698):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 1
set label "DO-biased" at screen X(294), Y(97.5) center font bold textcolor rgb ink
set label "verb, good" at screen X(294), Y(112.5) center font bold textcolor rgb ink
set label "object" at screen X(294), Y(127.5) center font bold textcolor rgb ink
set lmargin at screen X(251); set rmargin at screen X(337)
set tmargin at screen Y(139); set bmargin at screen Y(197)
set xrange [-0.5:1.5]; set xtics ("" 0, "" 1)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(1, 0) + -0.040698):"y" with linespoints linestyle 1, \
    data using (x(1, 1) + 0.040698):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(1, 1) + 0.040698):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 2
set label "development" at screen X(394), Y(127.5) center font small textcolor rgb muted
set label "equibiased" at screen X(394), Y(82.5) center font bold textcolor rgb ink
set label "verb, bad" at screen X(394), Y(97.5) center font bold textcolor rgb ink
set label "object" at screen X(394), Y(112.5) center font bold textcolor rgb ink
set lmargin at screen X(351); set rmargin at screen X(437)
set tmargin at screen Y(139); set bmargin at screen Y(197)
set xrange [-0.5:1.5]; set xtics ("" 0, "" 1)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(2, 0) + -0.040698):"y" with linespoints linestyle 1, \
    data using (x(2, 1) + 0.040698):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(2, 1) + 0.040698):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 3
set label "development" at screen X(494), Y(127.5) center font small textcolor rgb muted
set label "equibiased" at screen X(494), Y(82.5) center font bold textcolor rgb ink
set label "verb, good" at screen X(494), Y(97.5) center font bold textcolor rgb ink
set label "object" at screen X(494), Y(112.5) center font bold textcolor rgb ink
set lmargin at screen X(451); set rmargin at screen X(537)
set tmargin at screen Y(139); set bmargin at screen Y(197)
set xrange [-0.5:1.5]; set xtics ("" 0, "" 1)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(3, 0) + -0.040698):"y" with linespoints linestyle 1, \
    data using (x(3, 1) + 0.040698):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(3, 1) + 0.040698):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 4
set label "SC-biased" at screen X(594), Y(97.5) center font bold textcolor rgb ink
set label "verb, bad" at screen X(594), Y(112.5) center font bold textcolor rgb ink
set label "object" at screen X(594), Y(127.5) center font bold textcolor rgb ink
set lmargin at screen X(551); set rmargin at screen X(637)
set tmargin at screen Y(139); set bmargin at screen Y(197)
set xrange [-0.5:1.5]; set xtics ("" 0, "" 1)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(4, 0) + -0.040698):"y" with linespoints linestyle 1, \
    data using (x(4, 1) + 0.040698):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(4, 1) + 0.040698):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 5
set label "SC-biased" at screen X(694), Y(97.5) center font bold textcolor rgb ink
set label "verb, good" at screen X(694), Y(112.5) center font bold textcolor rgb ink
set label "object" at screen X(694), Y(127.5) center font bold textcolor rgb ink
set lmargin at screen X(651); set rmargin at screen X(737)
set tmargin at screen Y(139); set bmargin at screen Y(197)
set xrange [-0.5:1.5]; set xtics ("" 0, "" 1)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(5, 0) + -0.040698):"y" with linespoints linestyle 1, \
    data using (x(5, 1) + 0.040698):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(5, 1) + 0.040698):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 6
set label "synsem-plus" at screen X(116), Y(235) right font bold textcolor rgb ink
set lmargin at screen X(151); set rmargin at screen X(237)
set tmargin at screen Y(206); set bmargin at screen Y(264)
set xrange [-0.5:1.5]; set xtics ("" 0, "" 1)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format "%h"
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(6, 0) + -0.040698):"y" with linespoints linestyle 1, \
    data using (x(6, 1) + 0.040698):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(6, 1) + 0.040698):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 7
set lmargin at screen X(251); set rmargin at screen X(337)
set tmargin at screen Y(206); set bmargin at screen Y(264)
set xrange [-0.5:1.5]; set xtics ("" 0, "" 1)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(7, 0) + -0.040698):"y" with linespoints linestyle 1, \
    data using (x(7, 1) + 0.040698):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(7, 1) + 0.040698):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 8
set lmargin at screen X(351); set rmargin at screen X(437)
set tmargin at screen Y(206); set bmargin at screen Y(264)
set xrange [-0.5:1.5]; set xtics ("" 0, "" 1)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(8, 0) + -0.040698):"y" with linespoints linestyle 1, \
    data using (x(8, 1) + 0.040698):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(8, 1) + 0.040698):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 9
set lmargin at screen X(451); set rmargin at screen X(537)
set tmargin at screen Y(206); set bmargin at screen Y(264)
set xrange [-0.5:1.5]; set xtics ("" 0, "" 1)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(9, 0) + -0.040698):"y" with linespoints linestyle 1, \
    data using (x(9, 1) + 0.040698):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(9, 1) + 0.040698):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 10
set lmargin at screen X(551); set rmargin at screen X(637)
set tmargin at screen Y(206); set bmargin at screen Y(264)
set xrange [-0.5:1.5]; set xtics ("" 0, "" 1)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(10, 0) + -0.040698):"y" with linespoints linestyle 1, \
    data using (x(10, 1) + 0.040698):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(10, 1) + 0.040698):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 11
set lmargin at screen X(651); set rmargin at screen X(737)
set tmargin at screen Y(206); set bmargin at screen Y(264)
set xrange [-0.5:1.5]; set xtics ("" 0, "" 1)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(11, 0) + -0.040698):"y" with linespoints linestyle 1, \
    data using (x(11, 1) + 0.040698):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(11, 1) + 0.040698):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 12
set label "syntax-only" at screen X(116), Y(302) right font bold textcolor rgb ink
set lmargin at screen X(151); set rmargin at screen X(237)
set tmargin at screen Y(273); set bmargin at screen Y(331)
set xrange [-0.5:1.5]; set xtics ("" 0, "" 1)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format "%h"
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(12, 0) + -0.040698):"y" with linespoints linestyle 1, \
    data using (x(12, 1) + 0.040698):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(12, 1) + 0.040698):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 13
set lmargin at screen X(251); set rmargin at screen X(337)
set tmargin at screen Y(273); set bmargin at screen Y(331)
set xrange [-0.5:1.5]; set xtics ("" 0, "" 1)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(13, 0) + -0.040698):"y" with linespoints linestyle 1, \
    data using (x(13, 1) + 0.040698):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(13, 1) + 0.040698):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 14
set lmargin at screen X(351); set rmargin at screen X(437)
set tmargin at screen Y(273); set bmargin at screen Y(331)
set xrange [-0.5:1.5]; set xtics ("" 0, "" 1)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(14, 0) + -0.040698):"y" with linespoints linestyle 1, \
    data using (x(14, 1) + 0.040698):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(14, 1) + 0.040698):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 15
set lmargin at screen X(451); set rmargin at screen X(537)
set tmargin at screen Y(273); set bmargin at screen Y(331)
set xrange [-0.5:1.5]; set xtics ("" 0, "" 1)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(15, 0) + -0.040698):"y" with linespoints linestyle 1, \
    data using (x(15, 1) + 0.040698):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(15, 1) + 0.040698):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 16
set lmargin at screen X(551); set rmargin at screen X(637)
set tmargin at screen Y(273); set bmargin at screen Y(331)
set xrange [-0.5:1.5]; set xtics ("" 0, "" 1)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(16, 0) + -0.040698):"y" with linespoints linestyle 1, \
    data using (x(16, 1) + 0.040698):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(16, 1) + 0.040698):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 17
set lmargin at screen X(651); set rmargin at screen X(737)
set tmargin at screen Y(273); set bmargin at screen Y(331)
set xrange [-0.5:1.5]; set xtics ("" 0, "" 1)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(17, 0) + -0.040698):"y" with linespoints linestyle 1, \
    data using (x(17, 1) + 0.040698):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(17, 1) + 0.040698):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 18
set label "surprisal" at screen X(116), Y(369) right font bold textcolor rgb ink
set lmargin at screen X(151); set rmargin at screen X(237)
set tmargin at screen Y(340); set bmargin at screen Y(398)
set xrange [-0.5:1.5]; set xtics ("" 0, "" 1)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format "%h"
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(18, 0) + -0.040698):"y" with linespoints linestyle 1, \
    data using (x(18, 1) + 0.040698):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(18, 1) + 0.040698):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 19
set lmargin at screen X(251); set rmargin at screen X(337)
set tmargin at screen Y(340); set bmargin at screen Y(398)
set xrange [-0.5:1.5]; set xtics ("" 0, "" 1)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(19, 0) + -0.040698):"y" with linespoints linestyle 1, \
    data using (x(19, 1) + 0.040698):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(19, 1) + 0.040698):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 20
set lmargin at screen X(351); set rmargin at screen X(437)
set tmargin at screen Y(340); set bmargin at screen Y(398)
set xrange [-0.5:1.5]; set xtics ("" 0, "" 1)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(20, 0) + -0.040698):"y" with linespoints linestyle 1, \
    data using (x(20, 1) + 0.040698):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(20, 1) + 0.040698):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 21
set lmargin at screen X(451); set rmargin at screen X(537)
set tmargin at screen Y(340); set bmargin at screen Y(398)
set xrange [-0.5:1.5]; set xtics ("" 0, "" 1)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(21, 0) + -0.040698):"y" with linespoints linestyle 1, \
    data using (x(21, 1) + 0.040698):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(21, 1) + 0.040698):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 22
set lmargin at screen X(551); set rmargin at screen X(637)
set tmargin at screen Y(340); set bmargin at screen Y(398)
set xrange [-0.5:1.5]; set xtics ("" 0, "" 1)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(22, 0) + -0.040698):"y" with linespoints linestyle 1, \
    data using (x(22, 1) + 0.040698):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(22, 1) + 0.040698):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 23
set lmargin at screen X(651); set rmargin at screen X(737)
set tmargin at screen Y(340); set bmargin at screen Y(398)
set xrange [-0.5:1.5]; set xtics ("" 0, "" 1)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(23, 0) + -0.040698):"y" with linespoints linestyle 1, \
    data using (x(23, 1) + 0.040698):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(23, 1) + 0.040698):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 24
set label "jurafsky" at screen X(116), Y(436) right font bold textcolor rgb ink
set lmargin at screen X(151); set rmargin at screen X(237)
set tmargin at screen Y(407); set bmargin at screen Y(465)
set xrange [-0.5:1.5]; set xtics ("" 0, "" 1)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format "%h"
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(24, 0) + -0.040698):"y" with linespoints linestyle 1, \
    data using (x(24, 1) + 0.040698):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(24, 1) + 0.040698):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 25
set lmargin at screen X(251); set rmargin at screen X(337)
set tmargin at screen Y(407); set bmargin at screen Y(465)
set xrange [-0.5:1.5]; set xtics ("" 0, "" 1)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(25, 0) + -0.040698):"y" with linespoints linestyle 1, \
    data using (x(25, 1) + 0.040698):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(25, 1) + 0.040698):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 26
set lmargin at screen X(351); set rmargin at screen X(437)
set tmargin at screen Y(407); set bmargin at screen Y(465)
set xrange [-0.5:1.5]; set xtics ("" 0, "" 1)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(26, 0) + -0.040698):"y" with linespoints linestyle 1, \
    data using (x(26, 1) + 0.040698):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(26, 1) + 0.040698):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 27
set lmargin at screen X(451); set rmargin at screen X(537)
set tmargin at screen Y(407); set bmargin at screen Y(465)
set xrange [-0.5:1.5]; set xtics ("" 0, "" 1)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(27, 0) + -0.040698):"y" with linespoints linestyle 1, \
    data using (x(27, 1) + 0.040698):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(27, 1) + 0.040698):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 28
set lmargin at screen X(551); set rmargin at screen X(637)
set tmargin at screen Y(407); set bmargin at screen Y(465)
set xrange [-0.5:1.5]; set xtics ("" 0, "" 1)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(28, 0) + -0.040698):"y" with linespoints linestyle 1, \
    data using (x(28, 1) + 0.040698):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(28, 1) + 0.040698):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 29
set lmargin at screen X(651); set rmargin at screen X(737)
set tmargin at screen Y(407); set bmargin at screen Y(465)
set xrange [-0.5:1.5]; set xtics ("" 0, "" 1)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(29, 0) + -0.040698):"y" with linespoints linestyle 1, \
    data using (x(29, 1) + 0.040698):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(29, 1) + 0.040698):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 30
set label "race" at screen X(116), Y(503) right font bold textcolor rgb ink
set lmargin at screen X(151); set rmargin at screen X(237)
set tmargin at screen Y(474); set bmargin at screen Y(532)
set xrange [-0.5:1.5]; set xtics ("" 0, "" 1)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format "%h"
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(30, 0) + -0.040698):"y" with linespoints linestyle 1, \
    data using (x(30, 1) + 0.040698):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(30, 1) + 0.040698):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 31
set lmargin at screen X(251); set rmargin at screen X(337)
set tmargin at screen Y(474); set bmargin at screen Y(532)
set xrange [-0.5:1.5]; set xtics ("" 0, "" 1)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(31, 0) + -0.040698):"y" with linespoints linestyle 1, \
    data using (x(31, 1) + 0.040698):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(31, 1) + 0.040698):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 32
set lmargin at screen X(351); set rmargin at screen X(437)
set tmargin at screen Y(474); set bmargin at screen Y(532)
set xrange [-0.5:1.5]; set xtics ("" 0, "" 1)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(32, 0) + -0.040698):"y" with linespoints linestyle 1, \
    data using (x(32, 1) + 0.040698):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(32, 1) + 0.040698):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 33
set lmargin at screen X(451); set rmargin at screen X(537)
set tmargin at screen Y(474); set bmargin at screen Y(532)
set xrange [-0.5:1.5]; set xtics ("" 0, "" 1)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(33, 0) + -0.040698):"y" with linespoints linestyle 1, \
    data using (x(33, 1) + 0.040698):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(33, 1) + 0.040698):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 34
set lmargin at screen X(551); set rmargin at screen X(637)
set tmargin at screen Y(474); set bmargin at screen Y(532)
set xrange [-0.5:1.5]; set xtics ("" 0, "" 1)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(34, 0) + -0.040698):"y" with linespoints linestyle 1, \
    data using (x(34, 1) + 0.040698):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(34, 1) + 0.040698):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 35
set lmargin at screen X(651); set rmargin at screen X(737)
set tmargin at screen Y(474); set bmargin at screen Y(532)
set xrange [-0.5:1.5]; set xtics ("" 0, "" 1)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(35, 0) + -0.040698):"y" with linespoints linestyle 1, \
    data using (x(35, 1) + 0.040698):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(35, 1) + 0.040698):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 36
set label "licensing" at screen X(116), Y(570) right font bold textcolor rgb ink
set lmargin at screen X(151); set rmargin at screen X(237)
set tmargin at screen Y(541); set bmargin at screen Y(599)
set xrange [-0.5:1.5]; set xtics ("" 0, "" 1)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format "%h"
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(36, 0) + -0.040698):"y" with linespoints linestyle 1, \
    data using (x(36, 1) + 0.040698):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(36, 1) + 0.040698):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 37
set lmargin at screen X(251); set rmargin at screen X(337)
set tmargin at screen Y(541); set bmargin at screen Y(599)
set xrange [-0.5:1.5]; set xtics ("" 0, "" 1)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(37, 0) + -0.040698):"y" with linespoints linestyle 1, \
    data using (x(37, 1) + 0.040698):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(37, 1) + 0.040698):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 38
set lmargin at screen X(351); set rmargin at screen X(437)
set tmargin at screen Y(541); set bmargin at screen Y(599)
set xrange [-0.5:1.5]; set xtics ("" 0, "" 1)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(38, 0) + -0.040698):"y" with linespoints linestyle 1, \
    data using (x(38, 1) + 0.040698):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(38, 1) + 0.040698):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 39
set lmargin at screen X(451); set rmargin at screen X(537)
set tmargin at screen Y(541); set bmargin at screen Y(599)
set xrange [-0.5:1.5]; set xtics ("" 0, "" 1)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(39, 0) + -0.040698):"y" with linespoints linestyle 1, \
    data using (x(39, 1) + 0.040698):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(39, 1) + 0.040698):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 40
set lmargin at screen X(551); set rmargin at screen X(637)
set tmargin at screen Y(541); set bmargin at screen Y(599)
set xrange [-0.5:1.5]; set xtics ("" 0, "" 1)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(40, 0) + -0.040698):"y" with linespoints linestyle 1, \
    data using (x(40, 1) + 0.040698):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(40, 1) + 0.040698):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 41
set lmargin at screen X(651); set rmargin at screen X(737)
set tmargin at screen Y(541); set bmargin at screen Y(599)
set xrange [-0.5:1.5]; set xtics ("" 0, "" 1)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(41, 0) + -0.040698):"y" with linespoints linestyle 1, \
    data using (x(41, 1) + 0.040698):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(41, 1) + 0.040698):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 42
set label "constrained-" at screen X(116), Y(629.5) right font bold textcolor rgb ink
set label "parallel" at screen X(116), Y(644.5) right font bold textcolor rgb ink
set lmargin at screen X(151); set rmargin at screen X(237)
set tmargin at screen Y(608); set bmargin at screen Y(666)
set xrange [-0.5:1.5]; set xtics ("" 0, "" 1)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format "%h"
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(42, 0) + -0.040698):"y" with linespoints linestyle 1, \
    data using (x(42, 1) + 0.040698):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(42, 1) + 0.040698):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 43
set lmargin at screen X(251); set rmargin at screen X(337)
set tmargin at screen Y(608); set bmargin at screen Y(666)
set xrange [-0.5:1.5]; set xtics ("" 0, "" 1)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(43, 0) + -0.040698):"y" with linespoints linestyle 1, \
    data using (x(43, 1) + 0.040698):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(43, 1) + 0.040698):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 44
set lmargin at screen X(351); set rmargin at screen X(437)
set tmargin at screen Y(608); set bmargin at screen Y(666)
set xrange [-0.5:1.5]; set xtics ("" 0, "" 1)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(44, 0) + -0.040698):"y" with linespoints linestyle 1, \
    data using (x(44, 1) + 0.040698):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(44, 1) + 0.040698):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 45
set lmargin at screen X(451); set rmargin at screen X(537)
set tmargin at screen Y(608); set bmargin at screen Y(666)
set xrange [-0.5:1.5]; set xtics ("" 0, "" 1)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(45, 0) + -0.040698):"y" with linespoints linestyle 1, \
    data using (x(45, 1) + 0.040698):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(45, 1) + 0.040698):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 46
set lmargin at screen X(551); set rmargin at screen X(637)
set tmargin at screen Y(608); set bmargin at screen Y(666)
set xrange [-0.5:1.5]; set xtics ("" 0, "" 1)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(46, 0) + -0.040698):"y" with linespoints linestyle 1, \
    data using (x(46, 1) + 0.040698):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(46, 1) + 0.040698):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 47
set lmargin at screen X(651); set rmargin at screen X(737)
set tmargin at screen Y(608); set bmargin at screen Y(666)
set xrange [-0.5:1.5]; set xtics ("" 0, "" 1)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(47, 0) + -0.040698):"y" with linespoints linestyle 1, \
    data using (x(47, 1) + 0.040698):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(47, 1) + 0.040698):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 48
set label "position-only" at screen X(116), Y(704) right font bold textcolor rgb ink
set lmargin at screen X(151); set rmargin at screen X(237)
set tmargin at screen Y(675); set bmargin at screen Y(733)
set xrange [-0.5:1.5]; set xtics ("ambiguous NP" 0, "disambiguation" 1)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format "%h"
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(48, 0) + -0.040698):"y" with linespoints linestyle 1, \
    data using (x(48, 1) + 0.040698):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(48, 1) + 0.040698):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 49
set lmargin at screen X(251); set rmargin at screen X(337)
set tmargin at screen Y(675); set bmargin at screen Y(733)
set xrange [-0.5:1.5]; set xtics ("ambiguous NP" 0, "disambiguation" 1)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(49, 0) + -0.040698):"y" with linespoints linestyle 1, \
    data using (x(49, 1) + 0.040698):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(49, 1) + 0.040698):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 50
set lmargin at screen X(351); set rmargin at screen X(437)
set tmargin at screen Y(675); set bmargin at screen Y(733)
set xrange [-0.5:1.5]; set xtics ("ambiguous NP" 0, "disambiguation" 1)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(50, 0) + -0.040698):"y" with linespoints linestyle 1, \
    data using (x(50, 1) + 0.040698):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(50, 1) + 0.040698):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 51
set lmargin at screen X(451); set rmargin at screen X(537)
set tmargin at screen Y(675); set bmargin at screen Y(733)
set xrange [-0.5:1.5]; set xtics ("ambiguous NP" 0, "disambiguation" 1)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(51, 0) + -0.040698):"y" with linespoints linestyle 1, \
    data using (x(51, 1) + 0.040698):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(51, 1) + 0.040698):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 52
set lmargin at screen X(551); set rmargin at screen X(637)
set tmargin at screen Y(675); set bmargin at screen Y(733)
set xrange [-0.5:1.5]; set xtics ("ambiguous NP" 0, "disambiguation" 1)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(52, 0) + -0.040698):"y" with linespoints linestyle 1, \
    data using (x(52, 1) + 0.040698):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(52, 1) + 0.040698):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 53
set lmargin at screen X(651); set rmargin at screen X(737)
set tmargin at screen Y(675); set bmargin at screen Y(733)
set xrange [-0.5:1.5]; set xtics ("ambiguous NP" 0, "disambiguation" 1)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(53, 0) + -0.040698):"y" with linespoints linestyle 1, \
    data using (x(53, 1) + 0.040698):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(53, 1) + 0.040698):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

unset multiplot
unset output
