# Written by synsem. To draw it again, in this folder: gnuplot pooled.gp
# For another format: gnuplot -e "format = 'pdf'" pooled.gp
if (!exists("format")) { format = "svg" }
name = "pooled"
data = "./".name.".csv"
width = 758; height = 943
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
set style line 1 linecolor rgb "#0072b2" linewidth 1.6 dashtype solid pointtype 5 pointsize 0.8 * dot
set style line 2 linecolor rgb "#d55e00" linewidth 1.6 dashtype solid pointtype 9 pointsize 0.96 * dot

set multiplot

# Titles and legend
set label "Predicted against observed difficulty" at screen X(10), Y(19) font large textcolor rgb ink
set label "Includes predictions on stand-in sentences" at screen X(10), Y(35.5) font plain textcolor rgb muted
set label "Predicted share of difficulty" at screen X(399), Y(927) center font plain textcolor rgb ink
set label "Observed share of difficulty" at screen X(17.5), Y(500.5) center rotate by 90 font plain textcolor rgb ink
set label "" at screen X(23), Y(59) point linestyle 1
set label "Garnsey et al. (1997)" at screen X(40), Y(59) font plain textcolor rgb ink
set label "" at screen X(193), Y(59) point linestyle 2
set label "McRae et al. (1998)" at screen X(210), Y(59) font plain textcolor rgb ink

# Panel 0
set label "ρ = .739, n = 14" at screen X(166), Y(97.5) center font small textcolor rgb muted
set label "synsem" at screen X(166), Y(82.5) center font bold textcolor rgb ink
set lmargin at screen X(60); set rmargin at screen X(272)
set tmargin at screen Y(109); set bmargin at screen Y(321)
set xrange [-0.035354:1.0354]; set xtics 0, 0.2, 1.1 format "%h"
set yrange [-0.035354:1.0354]; set ytics 0, 0.2, 1.1 format "%h"
set arrow from -0.035354, -0.035354 to 1.0354, 1.0354 nohead linecolor rgb rule linewidth 0.8
plot NaN, \
    data using (x(0, 0)):"y" with points linestyle 1, \
    data using (x(0, 1)):"y" with points linestyle 2
unset label; unset arrow; unset object

# Panel 1
set label "ρ = .783, n = 14" at screen X(399), Y(97.5) center font small textcolor rgb muted
set label "synsem-plus" at screen X(399), Y(82.5) center font bold textcolor rgb ink
set lmargin at screen X(293); set rmargin at screen X(505)
set tmargin at screen Y(109); set bmargin at screen Y(321)
set xrange [-0.035354:1.0354]; set xtics 0, 0.2, 1.1 format "%h"
set yrange [-0.035354:1.0354]; set ytics 0, 0.2, 1.1 format ""
set arrow from -0.035354, -0.035354 to 1.0354, 1.0354 nohead linecolor rgb rule linewidth 0.8
plot NaN, \
    data using (x(1, 0)):"y" with points linestyle 1, \
    data using (x(1, 1)):"y" with points linestyle 2
unset label; unset arrow; unset object

# Panel 2
set label "ρ = −.018, n = 14" at screen X(632), Y(97.5) center font small textcolor rgb muted
set label "syntax-only" at screen X(632), Y(82.5) center font bold textcolor rgb ink
set lmargin at screen X(526); set rmargin at screen X(738)
set tmargin at screen Y(109); set bmargin at screen Y(321)
set xrange [-0.035354:1.0354]; set xtics 0, 0.2, 1.1 format "%h"
set yrange [-0.035354:1.0354]; set ytics 0, 0.2, 1.1 format ""
set arrow from -0.035354, -0.035354 to 1.0354, 1.0354 nohead linecolor rgb rule linewidth 0.8
plot NaN, \
    data using (x(2, 0)):"y" with points linestyle 1, \
    data using (x(2, 1)):"y" with points linestyle 2
unset label; unset arrow; unset object

# Panel 3
set label "ρ = .119, n = 14" at screen X(166), Y(383) center font small textcolor rgb muted
set label "surprisal" at screen X(166), Y(368) center font bold textcolor rgb ink
set lmargin at screen X(60); set rmargin at screen X(272)
set tmargin at screen Y(394.5); set bmargin at screen Y(606.5)
set xrange [-0.035354:1.0354]; set xtics 0, 0.2, 1.1 format "%h"
set yrange [-0.035354:1.0354]; set ytics 0, 0.2, 1.1 format "%h"
set arrow from -0.035354, -0.035354 to 1.0354, 1.0354 nohead linecolor rgb rule linewidth 0.8
plot NaN, \
    data using (x(3, 0)):"y" with points linestyle 1, \
    data using (x(3, 1)):"y" with points linestyle 2
unset label; unset arrow; unset object

# Panel 4
set label "ρ = .045, n = 14" at screen X(399), Y(383) center font small textcolor rgb muted
set label "jurafsky" at screen X(399), Y(368) center font bold textcolor rgb ink
set lmargin at screen X(293); set rmargin at screen X(505)
set tmargin at screen Y(394.5); set bmargin at screen Y(606.5)
set xrange [-0.035354:1.0354]; set xtics 0, 0.2, 1.1 format "%h"
set yrange [-0.035354:1.0354]; set ytics 0, 0.2, 1.1 format ""
set arrow from -0.035354, -0.035354 to 1.0354, 1.0354 nohead linecolor rgb rule linewidth 0.8
plot NaN, \
    data using (x(4, 0)):"y" with points linestyle 1, \
    data using (x(4, 1)):"y" with points linestyle 2
unset label; unset arrow; unset object

# Panel 5
set label "ρ = −.425, n = 14" at screen X(632), Y(383) center font small textcolor rgb muted
set label "race" at screen X(632), Y(368) center font bold textcolor rgb ink
set lmargin at screen X(526); set rmargin at screen X(738)
set tmargin at screen Y(394.5); set bmargin at screen Y(606.5)
set xrange [-0.035354:1.0354]; set xtics 0, 0.2, 1.1 format "%h"
set yrange [-0.035354:1.0354]; set ytics 0, 0.2, 1.1 format ""
set arrow from -0.035354, -0.035354 to 1.0354, 1.0354 nohead linecolor rgb rule linewidth 0.8
plot NaN, \
    data using (x(5, 0)):"y" with points linestyle 1, \
    data using (x(5, 1)):"y" with points linestyle 2
unset label; unset arrow; unset object

# Panel 6
set label "ρ = −.488, n = 14" at screen X(166), Y(668.5) center font small textcolor rgb muted
set label "licensing" at screen X(166), Y(653.5) center font bold textcolor rgb ink
set lmargin at screen X(60); set rmargin at screen X(272)
set tmargin at screen Y(680); set bmargin at screen Y(892)
set xrange [-0.035354:1.0354]; set xtics 0, 0.2, 1.1 format "%h"
set yrange [-0.035354:1.0354]; set ytics 0, 0.2, 1.1 format "%h"
set arrow from -0.035354, -0.035354 to 1.0354, 1.0354 nohead linecolor rgb rule linewidth 0.8
plot NaN, \
    data using (x(6, 0)):"y" with points linestyle 1, \
    data using (x(6, 1)):"y" with points linestyle 2
unset label; unset arrow; unset object

# Panel 7
set label "ρ = −.360, n = 14" at screen X(399), Y(668.5) center font small textcolor rgb muted
set label "constrained-parallel" at screen X(399), Y(653.5) center font bold textcolor rgb ink
set lmargin at screen X(293); set rmargin at screen X(505)
set tmargin at screen Y(680); set bmargin at screen Y(892)
set xrange [-0.035354:1.0354]; set xtics 0, 0.2, 1.1 format "%h"
set yrange [-0.035354:1.0354]; set ytics 0, 0.2, 1.1 format ""
set arrow from -0.035354, -0.035354 to 1.0354, 1.0354 nohead linecolor rgb rule linewidth 0.8
plot NaN, \
    data using (x(7, 0)):"y" with points linestyle 1, \
    data using (x(7, 1)):"y" with points linestyle 2
unset label; unset arrow; unset object

# Panel 8
set label "ρ = .488, n = 14" at screen X(632), Y(668.5) center font small textcolor rgb muted
set label "position-only" at screen X(632), Y(653.5) center font bold textcolor rgb ink
set lmargin at screen X(526); set rmargin at screen X(738)
set tmargin at screen Y(680); set bmargin at screen Y(892)
set xrange [-0.035354:1.0354]; set xtics 0, 0.2, 1.1 format "%h"
set yrange [-0.035354:1.0354]; set ytics 0, 0.2, 1.1 format ""
set arrow from -0.035354, -0.035354 to 1.0354, 1.0354 nohead linecolor rgb rule linewidth 0.8
plot NaN, \
    data using (x(8, 0)):"y" with points linestyle 1, \
    data using (x(8, 1)):"y" with points linestyle 2
unset label; unset arrow; unset object

unset multiplot
unset output
