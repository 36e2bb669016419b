# Written by synsem. To draw it again, in this folder: gnuplot sap-items.gp
# For another format: gnuplot -e "format = 'pdf'" sap-items.gp
if (!exists("format")) { format = "svg" }
name = "sap-items"
data = "./".name.".csv"
width = 758; height = 766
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
set style line 1 linecolor rgb "#0072b2" linewidth 1.6 dashtype solid pointtype 5 pointsize 0.6 * dot
set style line 2 linecolor rgb "#d55e00" linewidth 1.6 dashtype solid pointtype 9 pointsize 0.72 * dot
set style line 3 linecolor rgb "#009e73" linewidth 1.6 dashtype solid pointtype 13 pointsize 0.72 * dot

set multiplot

# Titles and legend
set label "The SAP Benchmark, item by item" at screen X(10), Y(19) font large textcolor rgb ink
set label "Huang et al. (2024); self-paced" at screen X(10), Y(35.5) font plain textcolor rgb muted
set label "Predicted effect, in each theory's units" at screen X(400.5), Y(750) center font plain textcolor rgb ink
set label "Observed effect (ms)" at screen X(17.5), Y(412) center rotate by 90 font plain textcolor rgb ink
set label "" at screen X(23), Y(59) point linestyle 1
set label "MV/RR" at screen X(40), Y(59) font plain textcolor rgb ink
set label "" at screen X(114), Y(59) point linestyle 2
set label "NP/S" at screen X(131), Y(59) font plain textcolor rgb ink
set label "" at screen X(194), Y(59) point linestyle 3
set label "NP/Z" at screen X(211), Y(59) font plain textcolor rgb ink

# Panel 0
set label "ρ = −.001" at screen X(139.5), Y(97.5) center font small textcolor rgb muted
set label "synsem" at screen X(139.5), Y(82.5) center font bold textcolor rgb ink
set lmargin at screen X(63); set rmargin at screen X(216)
set tmargin at screen Y(109); set bmargin at screen Y(262)
set xrange [-0.40288:8.4029]; set xtics 0, 5, 7.5 format "%h"
set yrange [-24.556:512.16]; set ytics 0, 100, 550 format "%h"
plot NaN, \
    data using (x(0, 0)):"y" with points linestyle 1, \
    data using (x(0, 1)):"y" with points linestyle 2, \
    data using (x(0, 2)):"y" with points linestyle 3
unset label; unset arrow; unset object

# Panel 1
set label "ρ = .145" at screen X(313.5), Y(97.5) center font small textcolor rgb muted
set label "synsem-plus" at screen X(313.5), Y(82.5) center font bold textcolor rgb ink
set lmargin at screen X(237); set rmargin at screen X(390)
set tmargin at screen Y(109); set bmargin at screen Y(262)
set xrange [-1.4791:2.1668]; set xtics 0, 2, 3 format "%h"
set yrange [-24.556:512.16]; set ytics 0, 100, 550 format ""
plot NaN, \
    data using (x(1, 0)):"y" with points linestyle 1, \
    data using (x(1, 1)):"y" with points linestyle 2, \
    data using (x(1, 2)):"y" with points linestyle 3
unset label; unset arrow; unset object

# Panel 2
set label "ρ = −.063" at screen X(487.5), Y(97.5) center font small textcolor rgb muted
set label "syntax-only" at screen X(487.5), Y(82.5) center font bold textcolor rgb ink
set lmargin at screen X(411); set rmargin at screen X(564)
set tmargin at screen Y(109); set bmargin at screen Y(262)
set xrange [-0.10072:2.1007]; set xtics 0, 1, 2.5 format "%h"
set yrange [-24.556:512.16]; set ytics 0, 100, 550 format ""
plot NaN, \
    data using (x(2, 0)):"y" with points linestyle 1, \
    data using (x(2, 1)):"y" with points linestyle 2, \
    data using (x(2, 2)):"y" with points linestyle 3
unset label; unset arrow; unset object

# Panel 3
set label "ρ = .558" at screen X(661.5), Y(97.5) center font small textcolor rgb muted
set label "surprisal" at screen X(661.5), Y(82.5) center font bold textcolor rgb ink
set lmargin at screen X(585); set rmargin at screen X(738)
set tmargin at screen Y(109); set bmargin at screen Y(262)
set xrange [-0.46011:9.5966]; set xtics 0, 5, 7.5 format "%h"
set yrange [-24.556:512.16]; set ytics 0, 100, 550 format ""
plot NaN, \
    data using (x(3, 0)):"y" with points linestyle 1, \
    data using (x(3, 1)):"y" with points linestyle 2, \
    data using (x(3, 2)):"y" with points linestyle 3
unset label; unset arrow; unset object

# Panel 4
set label "ρ = .059" at screen X(139.5), Y(324) center font small textcolor rgb muted
set label "jurafsky" at screen X(139.5), Y(309) center font bold textcolor rgb ink
set lmargin at screen X(63); set rmargin at screen X(216)
set tmargin at screen Y(335.5); set bmargin at screen Y(488.5)
set xrange [-0.05036:1.0504]; set xtics 0, 0.5, 1.25 format "%h"
set yrange [-24.556:512.16]; set ytics 0, 100, 550 format "%h"
plot NaN, \
    data using (x(4, 0)):"y" with points linestyle 1, \
    data using (x(4, 1)):"y" with points linestyle 2, \
    data using (x(4, 2)):"y" with points linestyle 3
unset label; unset arrow; unset object

# Panel 5
set label "ρ = .319" at screen X(313.5), Y(324) center font small textcolor rgb muted
set label "race" at screen X(313.5), Y(309) center font bold textcolor rgb ink
set lmargin at screen X(237); set rmargin at screen X(390)
set tmargin at screen Y(335.5); set bmargin at screen Y(488.5)
set xrange [-12.46:19.46]; set xtics -10, 10, 15 format "%h"
set yrange [-24.556:512.16]; set ytics 0, 100, 550 format ""
set arrow from 0, graph 0 to 0, graph 1 nohead linecolor rgb rule linewidth 0.8
plot NaN, \
    data using (x(5, 0)):"y" with points linestyle 1, \
    data using (x(5, 1)):"y" with points linestyle 2, \
    data using (x(5, 2)):"y" with points linestyle 3
unset label; unset arrow; unset object

# Panel 6
set label "ρ = −.078" at screen X(487.5), Y(324) center font small textcolor rgb muted
set label "licensing" at screen X(487.5), Y(309) center font bold textcolor rgb ink
set lmargin at screen X(411); set rmargin at screen X(564)
set tmargin at screen Y(335.5); set bmargin at screen Y(488.5)
set xrange [-0.5036:10.504]; set xtics 0, 5, 12.5 format "%h"
set yrange [-24.556:512.16]; set ytics 0, 100, 550 format ""
plot NaN, \
    data using (x(6, 0)):"y" with points linestyle 1, \
    data using (x(6, 1)):"y" with points linestyle 2, \
    data using (x(6, 2)):"y" with points linestyle 3
unset label; unset arrow; unset object

# Panel 7
set label "ρ = .674" at screen X(661.5), Y(324) center font small textcolor rgb muted
set label "constrained-parallel" at screen X(661.5), Y(309) center font bold textcolor rgb ink
set lmargin at screen X(585); set rmargin at screen X(738)
set tmargin at screen Y(335.5); set bmargin at screen Y(488.5)
set xrange [-53.928:31.928]; set xtics -50, 50, 25 format "%h"
set yrange [-24.556:512.16]; set ytics 0, 100, 550 format ""
set arrow from 0, graph 0 to 0, graph 1 nohead linecolor rgb rule linewidth 0.8
plot NaN, \
    data using (x(7, 0)):"y" with points linestyle 1, \
    data using (x(7, 1)):"y" with points linestyle 2, \
    data using (x(7, 2)):"y" with points linestyle 3
unset label; unset arrow; unset object

# Panel 8
set label "ρ = .306" at screen X(139.5), Y(550.5) center font small textcolor rgb muted
set label "gpt2" at screen X(139.5), Y(535.5) center font bold textcolor rgb ink
set lmargin at screen X(63); set rmargin at screen X(216)
set tmargin at screen Y(562); set bmargin at screen Y(715)
set xrange [-3.0638:17.759]; set xtics 0, 10, 15 format "%h"
set yrange [-24.556:512.16]; set ytics 0, 100, 550 format "%h"
plot NaN, \
    data using (x(8, 0)):"y" with points linestyle 1, \
    data using (x(8, 1)):"y" with points linestyle 2, \
    data using (x(8, 2)):"y" with points linestyle 3
unset label; unset arrow; unset object

# Panel 9
set label "ρ = .243" at screen X(313.5), Y(550.5) center font small textcolor rgb muted
set label "lstm" at screen X(313.5), Y(535.5) center font bold textcolor rgb ink
set lmargin at screen X(237); set rmargin at screen X(390)
set tmargin at screen Y(562); set bmargin at screen Y(715)
set xrange [-3.468:12.901]; set xtics 0, 5, 12.5 format "%h"
set yrange [-24.556:512.16]; set ytics 0, 100, 550 format ""
plot NaN, \
    data using (x(9, 0)):"y" with points linestyle 1, \
    data using (x(9, 1)):"y" with points linestyle 2, \
    data using (x(9, 2)):"y" with points linestyle 3
unset label; unset arrow; unset object

unset multiplot
unset output
