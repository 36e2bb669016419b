# Written by synsem. To draw it again, in this folder: gnuplot huang2024-theories.gp
# For another format: gnuplot -e "format = 'pdf'" huang2024-theories.gp
if (!exists("format")) { format = "svg" }
name = "huang2024-theories"
data = "./".name.".csv"
width = 760; height = 754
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
set label "Three garden paths read by 2,000 people (SAP Benchmark)" at screen X(10), Y(19) font large textcolor rgb ink
set label "Huang et al. (2024); self-paced; predictions on stand-in sentences" at screen X(10), Y(35.5) font plain textcolor rgb muted
set label "Region" at screen X(445.5), Y(738) center font plain textcolor rgb ink
set label "Share of difficulty" at screen X(17.5), Y(406) center rotate by 90 font plain textcolor rgb ink
set arrow from screen X(10), Y(59) to screen X(36), Y(59) nohead linestyle 1
set label "" at screen X(23), Y(59) point linestyle 1
set label "observed" at screen X(40), Y(59) font plain textcolor rgb ink
set arrow from screen X(112), Y(59) to screen X(138), Y(59) nohead linestyle 2
set label "" at screen X(125), Y(59) point linestyle 2
set label "predicted" at screen X(142), Y(59) font plain textcolor rgb ink

# Panel 0
set label "development" at screen X(244.5), Y(97.5) center font small textcolor rgb muted
set label "MV/RR" at screen X(244.5), Y(82.5) center font bold textcolor rgb ink
set label "synsem" at screen X(116), Y(138) right font bold textcolor rgb ink
set lmargin at screen X(151); set rmargin at screen X(338)
set tmargin at screen Y(109); set bmargin at screen Y(167)
set xrange [-0.5:2.5]; set xtics ("" 0, "" 1, "" 2)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format "%h"
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(0, 0) + -0.028075):"y" with linespoints linestyle 1, \
    data using (x(0, 1) + 0.028075):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(0, 1) + 0.028075):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 1
set label "development" at screen X(445.5), Y(97.5) center font small textcolor rgb muted
set label "NP/S" at screen X(445.5), Y(82.5) center font bold textcolor rgb ink
set lmargin at screen X(352); set rmargin at screen X(539)
set tmargin at screen Y(109); set bmargin at screen Y(167)
set xrange [-0.5:2.5]; set xtics ("" 0, "" 1, "" 2)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(1, 0) + -0.028075):"y" with linespoints linestyle 1, \
    data using (x(1, 1) + 0.028075):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(1, 1) + 0.028075):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 2
set label "development" at screen X(646.5), Y(97.5) center font small textcolor rgb muted
set label "NP/Z" at screen X(646.5), Y(82.5) center font bold textcolor rgb ink
set lmargin at screen X(553); set rmargin at screen X(740)
set tmargin at screen Y(109); set bmargin at screen Y(167)
set xrange [-0.5:2.5]; set xtics ("" 0, "" 1, "" 2)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(2, 0) + -0.028075):"y" with linespoints linestyle 1, \
    data using (x(2, 1) + 0.028075):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(2, 1) + 0.028075):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 3
set label "synsem-plus" at screen X(116), Y(205) right font bold textcolor rgb ink
set lmargin at screen X(151); set rmargin at screen X(338)
set tmargin at screen Y(176); set bmargin at screen Y(234)
set xrange [-0.5:2.5]; set xtics ("" 0, "" 1, "" 2)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format "%h"
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(3, 0) + -0.028075):"y" with linespoints linestyle 1, \
    data using (x(3, 1) + 0.028075):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(3, 1) + 0.028075):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 4
set lmargin at screen X(352); set rmargin at screen X(539)
set tmargin at screen Y(176); set bmargin at screen Y(234)
set xrange [-0.5:2.5]; set xtics ("" 0, "" 1, "" 2)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(4, 0) + -0.028075):"y" with linespoints linestyle 1, \
    data using (x(4, 1) + 0.028075):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(4, 1) + 0.028075):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 5
set lmargin at screen X(553); set rmargin at screen X(740)
set tmargin at screen Y(176); set bmargin at screen Y(234)
set xrange [-0.5:2.5]; set xtics ("" 0, "" 1, "" 2)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(5, 0) + -0.028075):"y" with linespoints linestyle 1, \
    data using (x(5, 1) + 0.028075):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(5, 1) + 0.028075):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 6
set label "syntax-only" at screen X(116), Y(272) right font bold textcolor rgb ink
set lmargin at screen X(151); set rmargin at screen X(338)
set tmargin at screen Y(243); set bmargin at screen Y(301)
set xrange [-0.5:2.5]; set xtics ("" 0, "" 1, "" 2)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format "%h"
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(6, 0) + -0.028075):"y" with linespoints linestyle 1, \
    data using (x(6, 1) + 0.028075):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(6, 1) + 0.028075):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 7
set lmargin at screen X(352); set rmargin at screen X(539)
set tmargin at screen Y(243); set bmargin at screen Y(301)
set xrange [-0.5:2.5]; set xtics ("" 0, "" 1, "" 2)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(7, 0) + -0.028075):"y" with linespoints linestyle 1, \
    data using (x(7, 1) + 0.028075):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(7, 1) + 0.028075):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 8
set lmargin at screen X(553); set rmargin at screen X(740)
set tmargin at screen Y(243); set bmargin at screen Y(301)
set xrange [-0.5:2.5]; set xtics ("" 0, "" 1, "" 2)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(8, 0) + -0.028075):"y" with linespoints linestyle 1, \
    data using (x(8, 1) + 0.028075):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(8, 1) + 0.028075):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 9
set label "surprisal" at screen X(116), Y(339) right font bold textcolor rgb ink
set lmargin at screen X(151); set rmargin at screen X(338)
set tmargin at screen Y(310); set bmargin at screen Y(368)
set xrange [-0.5:2.5]; set xtics ("" 0, "" 1, "" 2)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format "%h"
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(9, 0) + -0.028075):"y" with linespoints linestyle 1, \
    data using (x(9, 1) + 0.028075):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(9, 1) + 0.028075):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 10
set lmargin at screen X(352); set rmargin at screen X(539)
set tmargin at screen Y(310); set bmargin at screen Y(368)
set xrange [-0.5:2.5]; set xtics ("" 0, "" 1, "" 2)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(10, 0) + -0.028075):"y" with linespoints linestyle 1, \
    data using (x(10, 1) + 0.028075):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(10, 1) + 0.028075):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 11
set lmargin at screen X(553); set rmargin at screen X(740)
set tmargin at screen Y(310); set bmargin at screen Y(368)
set xrange [-0.5:2.5]; set xtics ("" 0, "" 1, "" 2)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(11, 0) + -0.028075):"y" with linespoints linestyle 1, \
    data using (x(11, 1) + 0.028075):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(11, 1) + 0.028075):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 12
set label "jurafsky" at screen X(116), Y(406) right font bold textcolor rgb ink
set lmargin at screen X(151); set rmargin at screen X(338)
set tmargin at screen Y(377); set bmargin at screen Y(435)
set xrange [-0.5:2.5]; set xtics ("" 0, "" 1, "" 2)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format "%h"
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(12, 0) + -0.028075):"y" with linespoints linestyle 1, \
    data using (x(12, 1) + 0.028075):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(12, 1) + 0.028075):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 13
set lmargin at screen X(352); set rmargin at screen X(539)
set tmargin at screen Y(377); set bmargin at screen Y(435)
set xrange [-0.5:2.5]; set xtics ("" 0, "" 1, "" 2)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(13, 0) + -0.028075):"y" with linespoints linestyle 1, \
    data using (x(13, 1) + 0.028075):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(13, 1) + 0.028075):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 14
set lmargin at screen X(553); set rmargin at screen X(740)
set tmargin at screen Y(377); set bmargin at screen Y(435)
set xrange [-0.5:2.5]; set xtics ("" 0, "" 1, "" 2)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(14, 0) + -0.028075):"y" with linespoints linestyle 1, \
    data using (x(14, 1) + 0.028075):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(14, 1) + 0.028075):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 15
set label "race" at screen X(116), Y(473) right font bold textcolor rgb ink
set lmargin at screen X(151); set rmargin at screen X(338)
set tmargin at screen Y(444); set bmargin at screen Y(502)
set xrange [-0.5:2.5]; set xtics ("" 0, "" 1, "" 2)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format "%h"
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(15, 0) + -0.028075):"y" with linespoints linestyle 1, \
    data using (x(15, 1) + 0.028075):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(15, 1) + 0.028075):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 16
set lmargin at screen X(352); set rmargin at screen X(539)
set tmargin at screen Y(444); set bmargin at screen Y(502)
set xrange [-0.5:2.5]; set xtics ("" 0, "" 1, "" 2)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(16, 0) + -0.028075):"y" with linespoints linestyle 1, \
    data using (x(16, 1) + 0.028075):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(16, 1) + 0.028075):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 17
set lmargin at screen X(553); set rmargin at screen X(740)
set tmargin at screen Y(444); set bmargin at screen Y(502)
set xrange [-0.5:2.5]; set xtics ("" 0, "" 1, "" 2)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(17, 0) + -0.028075):"y" with linespoints linestyle 1, \
    data using (x(17, 1) + 0.028075):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(17, 1) + 0.028075):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 18
set label "licensing" at screen X(116), Y(540) right font bold textcolor rgb ink
set lmargin at screen X(151); set rmargin at screen X(338)
set tmargin at screen Y(511); set bmargin at screen Y(569)
set xrange [-0.5:2.5]; set xtics ("" 0, "" 1, "" 2)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format "%h"
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(18, 0) + -0.028075):"y" with linespoints linestyle 1, \
    data using (x(18, 1) + 0.028075):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(18, 1) + 0.028075):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 19
set lmargin at screen X(352); set rmargin at screen X(539)
set tmargin at screen Y(511); set bmargin at screen Y(569)
set xrange [-0.5:2.5]; set xtics ("" 0, "" 1, "" 2)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(19, 0) + -0.028075):"y" with linespoints linestyle 1, \
    data using (x(19, 1) + 0.028075):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(19, 1) + 0.028075):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 20
set lmargin at screen X(553); set rmargin at screen X(740)
set tmargin at screen Y(511); set bmargin at screen Y(569)
set xrange [-0.5:2.5]; set xtics ("" 0, "" 1, "" 2)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(20, 0) + -0.028075):"y" with linespoints linestyle 1, \
    data using (x(20, 1) + 0.028075):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(20, 1) + 0.028075):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 21
set label "constrained-" at screen X(116), Y(599.5) right font bold textcolor rgb ink
set label "parallel" at screen X(116), Y(614.5) right font bold textcolor rgb ink
set lmargin at screen X(151); set rmargin at screen X(338)
set tmargin at screen Y(578); set bmargin at screen Y(636)
set xrange [-0.5:2.5]; set xtics ("" 0, "" 1, "" 2)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format "%h"
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(21, 0) + -0.028075):"y" with linespoints linestyle 1, \
    data using (x(21, 1) + 0.028075):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(21, 1) + 0.028075):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 22
set lmargin at screen X(352); set rmargin at screen X(539)
set tmargin at screen Y(578); set bmargin at screen Y(636)
set xrange [-0.5:2.5]; set xtics ("" 0, "" 1, "" 2)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(22, 0) + -0.028075):"y" with linespoints linestyle 1, \
    data using (x(22, 1) + 0.028075):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(22, 1) + 0.028075):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 23
set lmargin at screen X(553); set rmargin at screen X(740)
set tmargin at screen Y(578); set bmargin at screen Y(636)
set xrange [-0.5:2.5]; set xtics ("" 0, "" 1, "" 2)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(23, 0) + -0.028075):"y" with linespoints linestyle 1, \
    data using (x(23, 1) + 0.028075):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(23, 1) + 0.028075):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 24
set label "position-only" at screen X(116), Y(674) right font bold textcolor rgb ink
set lmargin at screen X(151); set rmargin at screen X(338)
set tmargin at screen Y(645); set bmargin at screen Y(703)
set xrange [-0.5:2.5]; set xtics ("critical" 0, "next 1" 1, "next 2" 2)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format "%h"
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(24, 0) + -0.028075):"y" with linespoints linestyle 1, \
    data using (x(24, 1) + 0.028075):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(24, 1) + 0.028075):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 25
set lmargin at screen X(352); set rmargin at screen X(539)
set tmargin at screen Y(645); set bmargin at screen Y(703)
set xrange [-0.5:2.5]; set xtics ("critical" 0, "next 1" 1, "next 2" 2)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(25, 0) + -0.028075):"y" with linespoints linestyle 1, \
    data using (x(25, 1) + 0.028075):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(25, 1) + 0.028075):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

# Panel 26
set lmargin at screen X(553); set rmargin at screen X(740)
set tmargin at screen Y(645); set bmargin at screen Y(703)
set xrange [-0.5:2.5]; set xtics ("critical" 0, "next 1" 1, "next 2" 2)
set yrange [-0.15909:1.1591]; set ytics 0, 0.5, 1.25 format ""
set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6
plot NaN, \
    data using (x(26, 0) + -0.028075):"y" with linespoints linestyle 1, \
    data using (x(26, 1) + 0.028075):"low":(0):(column("high") - column("low")) with vectors nohead linecolor rgb "#0072b2" linewidth 0.8, \
    data using (x(26, 1) + 0.028075):"y" with linespoints linestyle 2
unset label; unset arrow; unset object

unset multiplot
unset output
