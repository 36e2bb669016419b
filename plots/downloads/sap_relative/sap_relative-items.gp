# Written by synsem. To draw it again, in this folder: gnuplot sap_relative-items.gp
# For another format: gnuplot -e "format = 'pdf'" sap_relative-items.gp
if (!exists("format")) { format = "svg" }
name = "sap_relative-items"
data = "./".name.".csv"
width = 410; height = 558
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

set multiplot

# Titles and legend
set label "The SAP Benchmark: object and subject relative" at screen X(10), Y(19) font large textcolor rgb ink
set label "clauses" at screen X(10), Y(37) font large textcolor rgb ink
set label "Huang et al. (2024); self-paced" at screen X(10), Y(53.5) font plain textcolor rgb muted
set label "Predicted effect, in each predictor's units" at screen X(226.5), Y(542.5) center font plain textcolor rgb ink
set label "Observed effect (ms)" at screen X(17.5), Y(316.5) center rotate by 90 font plain textcolor rgb ink
set label "" at screen X(23), Y(77) point linestyle 1
set label "RC obj" at screen X(40), Y(77) font plain textcolor rgb ink

# Panel 0
set label "ρ = −.179" at screen X(140), Y(115.5) center font small textcolor rgb muted
set label "synsem" at screen X(140), Y(100.5) center font bold textcolor rgb ink
set lmargin at screen X(64); set rmargin at screen X(216)
set tmargin at screen Y(127); set bmargin at screen Y(279)
set xrange [-0.15217:3.1522]; set xtics 0, 1, 3.5 format "%h"
set yrange [-41.409:175.54]; set ytics 0, 50, 175 format "%h"
plot NaN, \
    data using (x(0, 0) + 0):"y" with points linestyle 1
unset label; unset arrow; unset object

# Panel 1
set label "ρ = .124" at screen X(313), Y(115.5) center font small textcolor rgb muted
set label "reader" at screen X(313), Y(100.5) center font bold textcolor rgb ink
set lmargin at screen X(237); set rmargin at screen X(389)
set tmargin at screen Y(127); set bmargin at screen Y(279)
set xrange [-1.2764:26.44]; set xtics 0, 10, 25 format "%h"
set yrange [-41.409:175.54]; set ytics 0, 50, 175 format ""
plot NaN, \
    data using (x(1, 0) + 0):"y" with points linestyle 1
unset label; unset arrow; unset object

# Panel 2
set label "ρ = .163" at screen X(140), Y(342.5) center font small textcolor rgb muted
set label "gpt2" at screen X(140), Y(327.5) center font bold textcolor rgb ink
set lmargin at screen X(64); set rmargin at screen X(216)
set tmargin at screen Y(354); set bmargin at screen Y(506)
set xrange [-5.3278:14.237]; set xtics 0, 10, 15 format "%h"
set yrange [-41.409:175.54]; set ytics 0, 50, 175 format "%h"
plot NaN, \
    data using (x(2, 0) + 0):"y" with points linestyle 1
unset label; unset arrow; unset object

# Panel 3
set label "ρ = −.189" at screen X(313), Y(342.5) center font small textcolor rgb muted
set label "syntax-only" at screen X(313), Y(327.5) center font bold textcolor rgb ink
set lmargin at screen X(237); set rmargin at screen X(389)
set tmargin at screen Y(354); set bmargin at screen Y(506)
set xrange [-0.15217:3.1522]; set xtics 0, 1, 3.5 format "%h"
set yrange [-41.409:175.54]; set ytics 0, 50, 175 format ""
plot NaN, \
    data using (x(3, 0) + 0):"y" with points linestyle 1
unset label; unset arrow; unset object

unset multiplot
unset output
